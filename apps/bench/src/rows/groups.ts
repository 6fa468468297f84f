import { Random } from "@ff/field";
import { ascending } from "@ff/field/internal";
import { type Permutation, PermutationGroup, parseGroup } from "@ff/permgroup";
import { groupText } from "../files.ts";
import { gap } from "../peers/peer.ts";
import { type Row, row } from "../row.ts";

function randomInvolution(G: PermutationGroup, random: Random): Permutation {
  for (;;) {
    const x = G.random(random);
    if (x.order() % 2n === 0n) return x.pow(x.order() / 2n);
  }
}

/** Both sides build the group from its generators in every run, so the stabilizer chain is part of the time. */
function centralizerRow(name: string, choose: (G: PermutationGroup, random: Random) => Permutation): Row {
  return row({ name, target: 1 }, () => {
    const text = groupText("psu-6-2");
    const x = choose(parseGroup(text), new Random(1));
    const { generators } = parseGroup(text);
    return {
      run() {
        const G = PermutationGroup.generatedBy(generators);
        return [G.order(), G.centralizer(x).order()];
      },
      describe: (orders) => `[${orders}]`,
      peers: () => [
        gap({
          setup: `gens := GeneratorsOfGroup(${text});; x := ${x};;
            orders := function(G) return [Size(G), Size(Centralizer(G, x))]; end;;`,
          run: "orders(Group(gens))",
        }),
      ],
    };
  });
}

export const rows: Row[] = [
  centralizerRow("Order and a centralizer in PSU(6,2) on 672 points", (G, random) => G.random(random)),
  centralizerRow("Order and the centralizer of an involution in PSU(6,2)", randomInvolution),
  row({ name: "Classes of PSU(4,4) on 325 points", target: 0.5 }, () => {
    const text = groupText("psu-4-4");
    return {
      run: () => parseGroup(text).conjugacyClasses(),
      describe: (classes) => `[${classes.map((c) => c.size()).sort(ascending)}]`,
      peers: () => [
        gap({
          setup: `gens := GeneratorsOfGroup(${text});;`,
          // ConjugacyClasses needs the SmallGrp package for this group.
          run: "List(ConjugacyClassesByRandomSearch(Group(gens)), Size)",
          describe: "SortedList(result)",
        }),
      ],
    };
  }),
];
