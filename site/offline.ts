import type { HtmlTagDescriptor, Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "img-src 'self' blob:", // a PNG is made by drawing the exported SVG
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, since a static host may set no headers. */
export function contentSecurityPolicy(): Plugin {
  const attrs = { 'http-equiv': 'Content-Security-Policy', content: POLICY };
  return {
    name: 'statewalk-policy',
    apply: 'build',
    transformIndexHtml: (): HtmlTagDescriptor[] => [
      { tag: 'meta', attrs, injectTo: 'head-prepend' },
    ],
  };
}

export function offline(): Plugin[] {
  return VitePWA({
    registerType: 'prompt',
    injectRegister: false, // web/pages/shell/updates.ts does it
    includeManifestIcons: false,
    workbox: {
      globPatterns: ['**/*.{html,js,css,wasm,woff2,svg,png}'],
      globIgnores: ['**/first-replies-*', '**/engine-part-*'],
      maximumFileSizeToCacheInBytes: 4 << 20,
      clientsClaim: true, // so that the first visit already works offline
      navigateFallback: null, // routes are in the fragment
    },
    manifest: {
      name: 'Statewalk',
      short_name: 'Statewalk',
      description: 'A visual tutor for automata theory.',
      start_url: './',
      scope: './',
      display: 'standalone',
      background_color: '#fcfaf5',
      theme_color: '#fcfaf5',
      icons: [
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
    },
  });
}
