import type { TapEvent, TapPoint, TapResult, TapSummary } from './types.js';

type Contents = Pick<TapResult, 'points' | 'subtests' | 'comments' | 'noise'>;

/** Gathers the events of a stream into its result. */
export class Collector {
  /** Set by the last event. */
  result: TapResult | undefined;
  private readonly levels = [noContents()];

  readonly add = (event: TapEvent): void => {
    const { levels } = this;
    const { depth, line } = event;
    switch (event.type) {
      case 'pointEnd':
        // The summary of its subtest has been made a whole result, in place.
        levels[depth].points.push(event.point as TapPoint);
        break;
      case 'comment':
        if (!event.belongsToPoint) levels[depth].comments.push({ line, text: event.text });
        break;
      case 'noise':
        levels[depth].noise.push({ line, text: event.text });
        break;
      case 'subtestStart':
        levels.push(noContents());
        break;
      case 'subtestEnd':
        levels[depth - 1].subtests.push(this.complete(event.result));
        break;
      case 'result':
        this.result = this.complete(event.result);
    }
  };

  private complete(summary: TapSummary): TapResult {
    const contents = this.levels.pop()!;
    // A lone brace may prove to be noise only after later lines.
    contents.noise.sort((a, b) => a.line - b.line);
    return Object.assign(summary, contents);
  }
}

function noContents(): Contents {
  return { points: [], subtests: [], comments: [], noise: [] };
}
