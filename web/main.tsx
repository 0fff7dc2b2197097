import { render } from 'preact';
import './styles/fonts.css';
import './styles/theme.css';
import './styles/controls.css';
import { App } from './shell/App.tsx';
import { startOfflineSupport } from './shell/updates.ts';

render(<App />, document.body);
startOfflineSupport();
