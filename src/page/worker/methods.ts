/** All that the page can ask of its worker. Each takes one input, and the task. */

import * as backup from "./backup.js";
import * as books from "./books.js";
import * as intake from "./intake.js";
import * as marks from "./marks.js";
import * as printing from "./printing.js";
import * as settings from "./settings.js";

export const METHODS = { ...backup, ...books, ...intake, ...marks, ...printing, ...settings };
export type Methods = typeof METHODS;
