// Runs in a process of its own, so that its peak memory is that of one sort.
import { Effect, Order } from "effect"
import { Comparator } from "asksort/comparators"
import { Sort } from "asksort/core"
import { Runner } from "asksort/runner"
import { shuffled } from "../support/inputs.ts"

const sort = await Effect.runPromise(Runner.run(Sort.make(shuffled(100_000, 1)), Comparator.fromOrder(Order.Number)))
if (Sort.output(sort).some((item, position) => item !== position)) throw new Error("The sort gave a wrong order")
console.log(process.resourceUsage().maxRSS / 1024)
