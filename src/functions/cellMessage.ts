import { InputError } from "../read";

/** Excel for Mac cuts a longer message off. */
const LONGEST = 255;

const CURE =
  /^(?:Add|Change|Check|Choose|Clear|Correct|Enter|Fill|Fix|Give|Label|Lower|Narrow|Put|Raise|Remove|Select|Set|Swap|Type|Use|Vary|Write) /;
/** "Correct that cell" needs the sentence before it. */
const LOOKS_BACK = /^\w+ (?:it|its|them|that|those|each|one|the arguments)\b|\b(?:of them|above it|outside that)\b/;
const SAYS_CURE = /it must be|^Did you mean|^If |^To leave|^For /;

const sentencesOf = (text: string): string[] => text.replace(/([.?]) (?=[A-Z"])/g, "$1\n").split("\n");
const cut = (text: string, length: number): string => (text.length <= length ? text : `${text.slice(0, length - 1)}…`);

/** Fits one problem into `room` characters. Its cure goes first if it makes sense alone, and is cut last. */
function oneProblem(message: string, room: number): string {
  const sentences = sentencesOf(message);
  // "Set Delivery" is known to work, so it comes before any general cure.
  const tried = sentences.findIndex((sentence) => sentence.startsWith("Set Delivery"));
  const first = tried >= 0 ? tried : sentences.findIndex((sentence) => CURE.test(sentence));
  if (first > 0 && !LOOKS_BACK.test(sentences[first])) sentences.unshift(...sentences.splice(first, 1));
  const isCure = (sentence: string): boolean => CURE.test(sentence) || SAYS_CURE.test(sentence);
  const excess = (): number => sentences.join(" ").length - room;
  // The first sentence names the input, so the others make way before it does.
  while (excess() > 0 && sentences.length > 2) {
    const spare = sentences.map((sentence, index) => index > 0 && !isCure(sentence)).lastIndexOf(true);
    sentences.splice(spare > 1 ? spare : sentences.length - 1, 1);
  }
  const cause = sentences.length > 1 && !CURE.test(sentences[0]) ? 0 : sentences.length - 1;
  if (excess() > 0) sentences[cause] = cut(sentences[cause], Math.max(40, sentences[cause].length - excess()));
  return cut(sentences.join(" "), room);
}

/** What a cell can show of an error. The pane and READ have the rest. */
export function cellMessage(error: Error): string {
  const messages = error instanceof InputError ? error.problems.map(({ message }) => message) : [error.message];
  const whole = messages.map((message) => oneProblem(message, Infinity));
  if (whole.join(" ").length <= LONGEST) return whole.join(" ");
  const rest = " EPQ.READ has the rest.";
  let shown = oneProblem(messages[0], LONGEST - rest.length);
  for (let next = 1; next < whole.length && `${shown} ${whole[next]}${rest}`.length <= LONGEST; next++)
    shown += ` ${whole[next]}`;
  return shown + rest;
}
