import { render } from 'preact';
import './kit/styles/fonts.css';
import './kit/styles/theme.css';
import './kit/styles/controls.css';
import { guardDoubleTaps } from './kit/controls/double-tap.ts';
import { askToKeepWork } from './kit/storage/lasting.ts';
import { awaitFonts } from './kit/styles/await-fonts.ts';
import { App } from './pages/shell/App.tsx';
import { startOfflineSupport } from './pages/shell/updates.ts';

awaitFonts();
guardDoubleTaps();
askToKeepWork();
render(<App />, document.body);
startOfflineSupport();
