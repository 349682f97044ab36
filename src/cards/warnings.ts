/** What a user should hear of a record's cards. */
import { isDeleted, type MarcRecord } from "../marc/record.js";
import type { Problem } from "../report/problem.js";
import { MAIN_ENTRY_TAG } from "../rules/heading-codes.js";
import { USER_DATA_LENGTH, userDataOf } from "./card-content.js";
import type { CardSet } from "./card-set.js";

type Warning = Pick<Problem, "kind" | "tag" | "message">;

export function* warningsOf(record: MarcRecord, sets: readonly CardSet[]): Generator<Warning> {
  if (isDeleted(record)) yield { kind: "deleted", message: "it is marked as deleted (Leader/05), so it gets no cards" };
  const entry = sets[0]?.entry;
  if (!entry) return;
  if (!entry.title)
    yield { kind: "no-title", tag: "245", message: "the record has no title; its cards have what there is" };
  const [, second] = record.dataFields.filter(({ tag }) => MAIN_ENTRY_TAG.test(tag));
  if (second)
    yield {
      kind: "second-main-entry",
      tag: second.tag,
      message: "a record has one main entry, so this second one is traced as an added entry",
    };
  const unprinted = [...userDataOf(entry)].slice(USER_DATA_LENGTH).join("");
  if (unprinted)
    yield {
      kind: "long-910",
      tag: "910",
      message: `only ${USER_DATA_LENGTH} characters print on the bottom line; "${unprinted}" does not`,
    };
}

export function whyNoCards(record: MarcRecord, sets: readonly CardSet[]): string {
  if (isDeleted(record)) return "marked as deleted (Leader/05)";
  return sets.length > 0 ? "no card of a kind that these catalogs take" : "not held by this library";
}
