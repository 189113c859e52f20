#!/usr/bin/env node
import * as NodeChildProcessSpawner from "@effect/platform-node-shared/NodeChildProcessSpawner"
import * as NodeFileSystem from "@effect/platform-node-shared/NodeFileSystem"
import * as NodePath from "@effect/platform-node-shared/NodePath"
import * as NodeRuntime from "@effect/platform-node-shared/NodeRuntime"
import * as NodeStdio from "@effect/platform-node-shared/NodeStdio"
import * as NodeTerminal from "@effect/platform-node-shared/NodeTerminal"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Runtime from "effect/Runtime"
import { readFileSync } from "node:fs"
import { setFlagsFromString } from "node:v8"
import * as Main from "./Main.ts"
import * as Screen from "./output/Screen.ts"

// This file runs as dist/bin.js, one folder below the manifest.
const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")) as { version: string }

const platform = NodeChildProcessSpawner.layer.pipe(
  Layer.provideMerge(Layer.mergeAll(NodeFileSystem.layer, NodePath.layer, NodeStdio.layer, NodeTerminal.layer))
)

// Left alone, V8 lets garbage grow to several times the live heap, which doubles the memory of a very long list.
setFlagsFromString("--heap-growing-percent=30")
Screen.tolerateClosedPipes()
NodeRuntime.runMain(Effect.provide(Main.run(version), platform), {
  // Exits outright, since a standard input that is still open would keep the process alive.
  teardown: (exit) =>
    Runtime.defaultTeardown(exit, (code) => process.exit(Exit.isSuccess(exit) ? Number(exit.value) : code))
})
