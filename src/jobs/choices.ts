import type { Named } from "../config/files.js";
import { shippedChoices } from "../config/files.js";
import type { Host } from "../host/host.js";
import { SHEETS } from "../print/sheet.js";
import { PROFILES } from "../profile/load.js";
import { LAYOUTS } from "../typeset/layout.js";

/** What is shipped, for a page to offer. */
export interface ShippedChoices {
  readonly profiles: readonly Named[];
  readonly layouts: readonly Named[];
  readonly cardSheets: readonly Named[];
  readonly labelSheets: readonly Named[];
}

export async function allChoices(host: Host): Promise<ShippedChoices> {
  return {
    profiles: await shippedChoices(PROFILES, host),
    layouts: await shippedChoices(LAYOUTS, host),
    cardSheets: await shippedChoices(SHEETS, host, ({ label }) => !label),
    labelSheets: await shippedChoices(SHEETS, host, ({ label }) => label !== undefined),
  };
}
