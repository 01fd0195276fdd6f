import { Model } from "../model/inputs";
import { limitCollision } from "./collisions";
import { Outcome } from "./outcome";
import { bestStationaryPlan } from "./paper";
import { bestRunnablePlan } from "./runnable";

/** The best plan for a checked model in its mode, or why there is none. */
export function solve(model: Model): Outcome {
  const collision = limitCollision(model);
  if (collision) return collision;
  const share = model.outsourcedShare;
  return model.mode === "paper" && share !== "best" ? bestStationaryPlan(model, share) : bestRunnablePlan(model);
}
