/** The words by which a typed name is understood. All are in lower case, with no accents. */
import { wordSet } from "../text/folded.js";

/** Each role's term for the heading, the words that lead in to it on the card, and how people write it. */
export const ROLES = {
  author: ["", "author authors autor autora autores auteur auteure verfasser by text texte writer"],
  editor: [
    "edited by",
    "editor editors ed eds edited edit editeur editores hrsg hg herausgeber org orgs organizador dir coord",
  ],
  compiler: ["compiled by", "compiler compilers comp comps compiled compilador"],
  translator: [
    "translated by",
    "translator translators tr trans transl translated translation trad traductor tradutor traducteur traductrice ubers ubersetzer ubersetzung",
  ],
  illustrator: [
    "illustrated by",
    "illustrator illustrators il ill illus illustrated illustrations ilus ilustrador illustrateur illustratrice dessin",
  ],
  photographer: ["photographs by", "photographer photographs photos fotografo photographe fotograf"],
  narrator: ["read by", "narrator narrated narrador sprecher"],
  "writer of preface": ["foreword by", "foreword preface pref prol prologo prefacio vorwort"],
  "writer of introduction": ["introduction by", "introduction intro introd einleitung"],
  annotator: ["notes by", "annotator notes not notas"],
  contributor: ["with", "contributor contributors contrib colab collab colaborador mitarbeit"],
} as const;

export type Role = keyof typeof ROLES;

/** A cell that says there is no author, or that there are more. */
export const NO_NAME: RegExp =
  /^(?:unknown(?: author| unknown)?|anon|anonym(?:ous|e)?|anonimo|various(?: authors)?|varios(?: autores)?|vv aa|aa vv|vvaa|none|no author|sin (?:responsables?|autor)|sem autor|desconocido|desconhecido|inconnu|collectif|divers[eo]?s?|unbekannt|o v|et al|others|otros|outros)$/;

export const CORPORATE_WORDS: ReadonlySet<string> = wordSet(`
  academy administration agency alliance archives association authority books bureau center centre college commission
  committee company conference congress corporation corp council department dept digest diocese editors federation
  foundation fund geographic group guild inc institute institution international league library limited llc ltd
  magazine ministries ministry museum national nations office organization organisation press program project
  publications publishers publishing school service services society staff studios survey team trust union united
  university business community fellowship review journal scouts
  academia asociacion associacao biblioteca centro comision comissao comite congreso consejo conselho cultural
  departamento edicoes ediciones editora editorial equipe equipo escuela fundacao fundacion iglesia igreja instituto
  ministerio museo museu organizacion secretaria sociedad sociedade universidad universidade
  academie bibliotheque conseil editions eglise fondation guide institut ministere musee restaurant societe universite
  akademie bibliothek bundesamt bundesministerium gesellschaft gmbh redaktion stiftung universitat verband verein verlag`);

/** These are surnames too, so they mark a body only in a longer name: `Church of England`. */
export const CORPORATE_PHRASE: RegExp =
  /^the \S|\b(?:church|board|bank|club|parish|friends|state|city|county) of\b|^\S+ \S+ .*\b(?:church|board|bank|club|parish)$| co$/;

/** They stay with the surname however they are typed: `Du Maurier, Daphne`. */
export const SURNAME_PREFIXES: ReadonlySet<string> = wordSet(
  "le la les du des st saint ben ibn al el abu mac mc di della vander",
);
/** They stay with the surname if capitalized (`Van Buren, Martin`), and else follow the forenames (`Beauvoir, Simone de`). */
export const PARTICLES: ReadonlySet<string> = wordSet(
  "de da do dos das del van von der den ten ter zu zur vom los las",
);

export const SUFFIX: RegExp = /^(?:[JS]r\.?|II|III|IV|Ph\.? ?D\.?|M\.D\.|Esq\.?|S\.J\.|O\.S\.B\.|O\.P\.)$/;
export const TITLE_BEFORE_NAME: RegExp = /^(?:Dr|Dra|Prof|Rev|Revd|Mr|Mrs|Ms|Fr|Pr|Pe|Sir|Dame)\.? /;
/** In Portuguese these belong to the surname: `Falcão Sobrinho, João`. */
export const KINSHIP: ReadonlySet<string> = wordSet("filho filha neto neta netto sobrinho junior");
/** A name that starts so is no forename and surname: `Fray Mocho`, `Irmão André`. */
export const STYLES: ReadonlySet<string> = wordSet("fray frei irmao irma brother sister mother saint santo pope dalai");

/** The first of two Spanish surnames, where it does not end in -ez. */
export const SPANISH_SURNAMES: ReadonlySet<string> = wordSet(
  "garcia vargas ruiz diaz bioy blasco pardo ortega munoz torres romero moreno castro cabrera navarro ramos ortiz",
);

/** Common forenames, to tell `Hugo Victor` from `Victor Hugo` by how a whole column runs. */
export const FORENAMES: ReadonlySet<string> = wordSet(`
  adam adolfo agatha akira alain alan albert alberto alejandro alessandra alex alexander alexandre alfred alfredo alice
  amy ana andre andrea andreas andres andrew andy angela ann anna anne anthony antoine antonio arthur barbara beatrix
  benjamin bernard betty bill bob brian bruce bruno camille carl carlos carmen carol caroline catherine cecile charles
  charlotte chris christian christine christoph christophe christopher claire clara claude claudia claudio colin daniel
  daniela danielle david deborah denis denise diana diane diego dieter dominique donald doris dorothy douglas edgar
  edith eduardo edward elena elisabeth elizabeth ellen emil emile emily emma enrique eric erich ernest ernesto ernst
  esther eugene eva evelyne federico felipe fernando florence francis francisco francois francoise frank franz fred
  frederic frederick friedrich gabriel gabriela gary geoffrey georg george georges gerald gerard gilbert gilles graham
  gregory guillaume guillermo gunter gustave guy hannah hans harold harry heinrich helen helene helmut henri henry
  herbert herman hermann howard hubert hugh ian ida irene isaac isabel isabelle jack jacob jacqueline jacques james jan
  jane janet jason javier jean jeanne jeff jeffrey jennifer jenny jerome jerry jim joan joanna joao joe joel johann
  johannes john jonathan jorge jose joseph juan judith jules julia julian julie julien julio jurgen karen karl kate
  katherine keith kenneth kevin klaus kurt laura laurent lawrence leo leonard lewis linda lisa louis louise lucia lucy
  ludwig luis luiz manuel marc marcel marco marcos margaret marguerite maria marie mario marion mark marta martha mary
  matt matthew maurice max michael michel michele michelle miguel mike nancy nathalie neil nicholas nicolas nicole
  octavio oliver olivier oscar otto pablo pascal patricia patrick paul paula paulo pearl pedro peter philip philippe
  pierre rachel rafael ralph ramon raymond rebecca regis rene ricardo richard rick robert roberto roger ron rosa rudolf
  ruth sam samuel sandra sara sarah sergio sharon simon simone sophie stefan stephen steve steven susan sylvia sylvie
  teresa theodor theodore thierry thomas tim timothy tom tony ursula victor vincent virginia walter werner wilhelm
  william wolfgang yves`);
