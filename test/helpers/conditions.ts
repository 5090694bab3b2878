/** An `if` block with no body. */
export const when = (condition: string) => `if(${condition})\nendif()\n`;

/** One block for each condition. */
export const whenEach = (...conditions: string[]) => conditions.map(when).join("");

export const MODERN = "cmake_minimum_required(VERSION 3.16)\n";
