# What students may type into the search for a thing that the lessons call otherwise.
# Each key is a phrase in the title of a lesson, section, term, block or method; after =, the whole title.
=word: string
empty word: epsilon, empty string, null string
=star: Kleene star, Kleene closure
deterministic finite automat: DFA, finite state machine, FSM, FSA, FA
nondeterministic finite automat: NFA, NDFA, nondeterminism
extended transition function: delta hat, delta star
=trap: dead state, sink state, trap state
designing DFAs: construct a DFA, build a DFA, draw a DFA
multiples of: divisible by
=remainders: divisible by 2, divisible by 3, divisible by 5, divisibility, modulo, multiples, even or odd number
subset construction: NFA to DFA, powerset construction, power set, determinisation
straight to a DFA: ε-NFA to DFA
moves that read nothing: ε-NFA, ε-moves, ε-transitions, null moves, ε-NFA to NFA, remove ε-moves, eliminate ε-transitions
=ε-closure: eclose, e-closure, null closure
minimising by: DFA minimisation, minimal DFA, minimum DFA, reduce states
by partition: partition refinement, Moore's algorithm, Hopcroft, equivalence method
table filling: Myhill–Nerode method, marking algorithm, distinguishable states
only one smallest DFA: Myhill–Nerode, Myhill–Nerode theorem, unique minimal DFA
tells apart: distinguishable, distinguishing word
regular expression: regex, regexp, RE
=identities: algebraic laws, simplify a regex
expression to NFA: regex to NFA, RE to NFA, regular expression to NFA, regex to DFA, regex to automaton
Arden's rule: Arden's theorem, Arden's lemma, DFA to regex
state elimination: DFA to regex, NFA to regex, DFA to regular expression, FA to RE, GNFA, state removal
closure and extended: closure properties, closure properties of regular languages
the product: product construction, cross product, intersection of DFAs, intersection of regular languages
regular grammar: type 3 grammar, linear grammar
the pumping lemma: not regular, nonregular, pumping lemma for regular languages
context-free grammar: CFG
context-free language: CFL
derivations, trees: CFG, context-free grammar, parse tree, derivation tree, syntax tree, ambiguous grammar
useless symbols: simplify a CFG, simplification of grammars, reduced grammar, useless productions
nullable elimination: remove ε-productions, ε-rules, null productions, eliminate ε-productions
unit rule: unit productions, chain rules
Chomsky normal form: CNF, CFG to CNF
CYK: CKY, Cocke–Younger–Kasami, parsing, membership test
the CYK algorithm: CYK table
=left recursion: remove left recursion, eliminate left recursion
Greibach normal form: GNF, CFG to GNF
pushdown automat: PDA, NPDA, push down automata, stack machine
=deterministic: DPDA, deterministic PDA
=regular: regular language
two ways to accept: PDA acceptance, final state, empty stack, null stack
grammars and PDAs: CFG to PDA, PDA to CFG
a grammar to a PDA: CFG to PDA
a PDA to a grammar: PDA to CFG, triple construction
pumping context-free: CFL pumping lemma, pumping lemma for CFLs, not context-free, Bar-Hillel, uvwxy, uvxyz
closure of context-free: CFL closure properties
Turing machine: TM, DTM
instantaneous description: ID, configuration
several tapes: multitape, multi-tape Turing machine
cannot decide: undecidability, decidability, computability
recursively enumerable: Turing-recognisable, semi-decidable
universal machine: UTM, universal Turing machine
