import { execute } from "../process.ts";
import { type Clock, median, sample } from "../timing.ts";
import { nativeVersion, timeNative } from "./native.ts";
import type { Peer } from "./peer.ts";
import { executeGap, executeGp, timeInGap, timeInGp } from "./scripts.ts";

type Kind = Peer["kind"];

const PROGRAMS: Record<Kind, { readonly packages: string; version(): string }> = {
  NTL: { packages: "g++ libntl-dev", version: () => nativeVersion("NTL") },
  FLINT: { packages: "g++ libflint-dev", version: () => nativeVersion("FLINT") },
  PARI: { packages: "pari-gp", version: () => executeGp('print(strjoin(version()[1..3], "."))') },
  GAP: { packages: "gap-core gap-libs", version: () => executeGap('Print("\\n", GAPInfo.Version);') },
  Node: { packages: "nodejs", version: () => process.versions.node },
};

export interface PeerResult {
  readonly ms: number;
  readonly description?: string;
}

/** Runs peers, and remembers which of them it found. */
export class PeerRunner {
  private readonly versions = new Map<Kind, string | undefined>();

  constructor(private readonly clock: Clock) {}

  /** The peer's time and result, or `undefined` when it is not installed. */
  run(peer: Peer): PeerResult | undefined {
    const version = this.version(peer.kind);
    if (version === undefined) return undefined;
    switch (peer.kind) {
      case "PARI":
        return readOutput(timeInGp(peer, this.clock));
      case "GAP":
        return readOutput(timeInGap(peer, this.clock));
      case "Node":
        return { ms: median(sample(() => execute(process.execPath, peer.args), "wall")) };
      default:
        return readOutput(timeNative(peer.kind, version, peer, this.clock));
    }
  }

  /** The peers that ran, each with its version. */
  found(): string[] {
    return [...this.versions].flatMap(([kind, version]) => (version && kind !== "Node" ? `${kind} ${version}` : []));
  }

  /** How to get each peer that was skipped. */
  advice(): string[] {
    return [...this.versions]
      .filter(([, version]) => version === undefined)
      .map(([kind]) => `Skipped ${kind}, which is not installed. On Debian: apt install ${PROGRAMS[kind].packages}`);
  }

  private version(kind: Kind): string | undefined {
    if (!this.versions.has(kind)) {
      try {
        this.versions.set(kind, PROGRAMS[kind].version().trim().split("\n").at(-1));
      } catch {
        this.versions.set(kind, undefined);
      }
    }
    return this.versions.get(kind);
  }
}

function readOutput(output: string): PeerResult {
  const [times, description] = output.split("@result ");
  const samples = [...times.matchAll(/^@ms (\S+)$/gm)].map(([, ms]) => Number(ms));
  if (samples.length === 0 || description === undefined) throw new Error(`no result in: ${output.slice(0, 2000)}`);
  return { ms: median(samples), description };
}
