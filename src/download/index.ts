export { fileNameOf } from './file-name'
