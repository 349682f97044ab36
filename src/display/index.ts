/** `cardset/display`: reading and display, with no file, PDF or browser-driving code. What is exported here is promised for good. */
export { type MarcJson, parseRecords, type ReadOptions, type RecordContent } from "../input/read.js";
export type { ControlField, DataField, MarcRecord, Subfield } from "../marc/record.js";
export { parseProfile } from "../profile/parse.js";
export type { Profile } from "../profile/profile.js";
export { CardsetError, type Problem } from "../report/problem.js";
export { type DisplayOptions, displayRecord } from "./display.js";
export type { Display, DisplayPart, DisplayStyle } from "./display-part.js";
export { toHtml } from "./html.js";
export { displayStyles } from "./stylesheet.js";
export { type TextOptions, toText } from "./text.js";
