/** What is exported here is promised for good. */
export * from "./display/index.js";
export type { CardOptions, PrintCardOptions } from "./jobs/cards/options.js";
export { makeCards, printCards } from "./node/library.js";
export { loadProfile } from "./node/load-profile.js";
export { type FileOptions, readRecords } from "./node/read-files.js";
export type { CardData } from "./typeset/card.js";
