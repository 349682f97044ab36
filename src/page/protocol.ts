/** What the page and the server say to each other. The server keeps no records: the page holds each as tagged text. */
import type { Hole } from "../typeset/layout.js";
import type { Line } from "../typeset/line.js";

export interface Named {
  readonly name: string;
  readonly description: string;
}

export interface Options {
  readonly profiles: readonly Named[];
  readonly layouts: readonly Named[];
  readonly cardSheets: readonly Named[];
  readonly labelSheets: readonly Named[];
  readonly uploadLimit: number;
}

export interface ListedRecord {
  readonly text: string;
  readonly id: string;
  readonly title: string;
  readonly author: string;
}

export interface Loaded {
  readonly records: readonly ListedRecord[];
  readonly messages: readonly string[];
}

/** An empty string leaves a choice at its default. Layouts and sheets are shipped names only. */
export interface Choices {
  /** A profile's YAML. */
  readonly profile: string;
  readonly library: string;
  readonly catalog: string;
  readonly layout: string;
  readonly sheet: string;
}

export interface Preview {
  readonly record: ListedRecord;
  readonly card: { readonly width: number; readonly height: number; readonly font: string };
  readonly hole: Hole;
  readonly cards: readonly { readonly caption: string; readonly lines: readonly Line[] }[];
  /** How many more cards the set has. */
  readonly unshown: number;
  /** Each data field as a line of tagged text. The `sources` of a line are indexes into these. */
  readonly fields: readonly string[];
  readonly displayHtml: string;
  readonly unprinted: readonly { readonly field: string; readonly why: string }[];
  readonly warnings: readonly string[];
}

export type SettingValue = string | boolean | readonly string[];

export interface ProfileRequest {
  readonly profile: string;
  readonly library: string;
  /** A setting such as `subjects.case` to change first, for the library if one is chosen. */
  readonly change?: { readonly path: readonly string[]; readonly value: SettingValue } | undefined;
}

export interface ProfileView {
  readonly profile: string;
  readonly base: string;
  readonly libraries: readonly Named[];
  readonly catalogNames: readonly string[];
  readonly catalogs: readonly { readonly name: string; readonly cards: readonly string[] }[];
  readonly kinds: readonly string[];
  /** By dotted name. */
  readonly settings: Readonly<Record<string, SettingValue>>;
}

export const JOB_KINDS = ["count", "cards", "labels", "calibration", "marc"] as const;

export interface JobRequest extends Choices {
  readonly kind: (typeof JOB_KINDS)[number];
  /** The ticked records. */
  readonly text: string;
  /** The files that they came from, for the document's title. */
  readonly names: readonly string[];
  readonly offset: string;
  readonly startCell: number;
  readonly pocket: boolean;
}

export interface JobResult {
  readonly summary: string;
  readonly messages: readonly string[];
  /** Where to fetch the file. */
  readonly url?: string;
}

/** A job answers with a line of JSON for each of these, and ends with a result or an error. */
export type JobEvent = { readonly progress: number } | { readonly result: JobResult } | { readonly error: string };
