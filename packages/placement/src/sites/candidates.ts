import { createGraph, type Graph } from "@rateflow/graph";
import type { Problem } from "@rateflow/model";
import { InputError, option, quote } from "@rateflow/model/notes";
import { type Part, Subnetworks } from "../subnetworks.ts";

/** A problem some of whose nodes, the sites, may be left out. A site is named by its node's number. */
export class Candidates extends Subnetworks {
  readonly sites: readonly number[];
  readonly isSite: Uint8Array;
  /** Those that join no site. */
  readonly fixedLinks: number[] = [];
  /** Per site: its links to and from fixed nodes, and those to other sites. */
  readonly #linksOf = new Map<number, { toFixed: number[]; toSites: number[] }>();

  constructor(input: Problem, among: readonly string[]) {
    super(input);
    const { problem, network } = this;
    const number = new Map(problem.nodes.map(({ id }, node) => [id, node]));
    const needed = new Set([...problem.terminals, ...problem.sources]);
    this.sites = [...new Set(among)].map((id) => {
      const node = number.get(id);
      if (node === undefined)
        throw new InputError(option("among"), `unknown node ${quote(id)}`, "unknown-id");
      if (needed.has(id))
        throw new InputError(
          option("among"),
          `${quote(id)} is a source or a terminal; only relays and gateways can be left out`,
        );
      this.#linksOf.set(node, { toFixed: [], toSites: [] });
      return node;
    });
    this.isSite = Uint8Array.from(problem.nodes, (_, node) => Number(this.#linksOf.has(node)));
    for (let link = 0; link < network.graph.linkCount; link++) {
      const [from, to] = [
        this.#linksOf.get(network.graph.from[link]),
        this.#linksOf.get(network.graph.to[link]),
      ];
      (from && to ? from.toSites : ((from ?? to)?.toFixed ?? this.fixedLinks)).push(link);
    }
  }

  /** The links among the fixed nodes and these sites. The fixed nodes' come first, so they keep their numbers. */
  linksWith(sites: readonly number[]): number[] {
    const present = new Set(sites);
    const { to } = this.network.graph;
    const links = this.fixedLinks.slice();
    for (const site of sites) {
      const { toFixed = [], toSites = [] } = this.#linksOf.get(site) ?? {};
      for (const link of toFixed) links.push(link);
      for (const link of toSites) if (present.has(to[link])) links.push(link);
    }
    return links;
  }

  /** On all nodes, with these links numbered from 0. */
  graphOf(links: readonly number[]): Graph {
    const { from, to, nodeCount } = this.network.graph;
    return createGraph(
      nodeCount,
      links.map((link) => from[link]),
      links.map((link) => to[link]),
    );
  }

  partWith(sites: readonly number[]): Part {
    const present = new Set(sites);
    const nodes = this.problem.nodes.filter((_, node) => !this.isSite[node] || present.has(node));
    return this.part(this.linksWith(sites), nodes);
  }
}
