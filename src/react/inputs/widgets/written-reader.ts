// What a text box needs for values as people and their spreadsheets write them, such as "$1,200" or "4 March 2023".
export { dayTakenFor, readWrittenEntry } from '../../../core/filter/input/written-entry.js';
export { Readings } from './readings.js';
