import type { ShippedChoices } from "../../jobs/choices.js";
import { allChoices } from "../../jobs/choices.js";
import type { ProfileView, SettingValue } from "../../profile/editor.js";
import { viewProfile } from "../../profile/editor.js";
import { decodeSavedText } from "../../text/charset/guess.js";
import type { Task } from "./desk.js";

export type SettingChange = readonly [path: readonly string[], value: SettingValue];

export function choices(_: undefined, { desk }: Task): Promise<ShippedChoices> {
  return allChoices(desk.host);
}

/** Throws if the profile is not sound. */
export async function changedProfile(
  { profile, changes = [] }: { profile: string; changes?: readonly SettingChange[] },
  { desk }: Task,
): Promise<ProfileView> {
  let view = await viewProfile({ profile, library: "" }, desk.host);
  for (const [path, value] of changes)
    view = await viewProfile({ profile: view.profile, library: "", change: { path, value } }, desk.host);
  return view;
}

export async function savedText(bytes: Uint8Array): Promise<string> {
  return decodeSavedText(bytes) ?? new TextDecoder().decode(bytes);
}
