export { default } from '../source-view';
