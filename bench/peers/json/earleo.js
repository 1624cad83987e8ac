export { parseJson as parse } from 'earleo/json';
