import { render } from 'preact';
import './styles/fonts.css';
import './styles/theme.css';
import './styles/controls.css';
import { App } from './shell/App.tsx';
import { awaitFonts } from './shell/await-fonts.ts';
import { startOfflineSupport } from './shell/updates.ts';

awaitFonts();
render(<App />, document.body);
startOfflineSupport();
