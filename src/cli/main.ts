#!/usr/bin/env node
import { createRequire } from "node:module";

// The build bundles start.ts, which then starts much sooner. That needs a Node that can require a library of ES modules.
if (process.features.require_module) createRequire(import.meta.url)("./start.cjs");
else await import("./start.js");
