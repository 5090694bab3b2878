import { type Random, seeded } from "../random.js";
import type { Kind } from "./plant.js";
import type { Subject } from "./subject.js";
import type { Trial } from "./trial.js";

/**
 * The shapes of a kind take turns, and each takes the projects in turn, so that neither a common
 * shape nor a large project decides the figure. Fewer than `count` if the corpus has no more places.
 */
export function drawTrials(
  kind: Kind,
  subjects: readonly Subject[],
  count: number,
  seed: number,
): Trial[] {
  const random = seeded(`${seed} ${kind.name}`);
  const shapes = Object.entries(kind.shapes).map(([shape, plant]) =>
    inTurn(
      shuffled(subjects, random).map(function* ({ sites }) {
        for (const site of shuffled(sites, random)) {
          const changes = plant(site, random);
          if (changes) yield { shape, site, changes };
        }
      }),
    ),
  );
  const trials: Trial[] = [];
  for (const trial of inTurn(shapes)) if (trials.push(trial) === count) break;
  return trials;
}

function* inTurn<Item>(streams: readonly Iterator<Item>[]): Generator<Item> {
  const queue = [...streams];
  for (let stream = queue.shift(); stream; stream = queue.shift()) {
    const next = stream.next();
    if (next.done) continue;
    queue.push(stream);
    yield next.value;
  }
}

function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  const copy = [...items];
  for (let at = copy.length - 1; at > 0; at--) {
    const other = random(at + 1);
    [copy[at], copy[other]] = [copy[other], copy[at]];
  }
  return copy;
}
