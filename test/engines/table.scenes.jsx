export { Files } from '../browser/table.scenes.jsx';
