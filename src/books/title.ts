/** A typed title: its parts, and the article that does not file. */
import { folded, wordSet } from "../text/folded.js";
import type { Language } from "./description.js";

/** Each language's articles, then small words that betray it. */
const WORDS: Readonly<Record<Language, readonly [articles: string, others: string]>> = {
  eng: ["the a an", "of and to for with from is my your who what how why at on"],
  spa: ["el la los las un una", "de del y en para por con su al que"],
  por: ["o a os as um uma", "de da do das dos e em para por com na no ao que"],
  fre: ["le la les l un une", "de du des et au aux en pour dans sur d"],
  ger: ["der die das ein eine", "und des dem den im von vom zum zur mit fur"],
  ita: ["il lo la gli le l un una", "di del della dei e nel per"],
};
const SPELLINGS: Readonly<Partial<Record<Language, RegExp>>> = {
  spa: /ñ|ión\b/i,
  por: /[ãõ]|ç[aã]/i,
  fre: /[èêœ]/i,
  ger: /[äöüß]|ung\b|sch[lmnrw]|eit\b|ichte/i,
};
const LANGUAGES = Object.entries(WORDS).map(([language, [articles, others]]) => ({
  language: language as Language,
  articles: wordSet(articles),
  others: wordSet(others),
}));

/** English words too, so they need other evidence to be taken for an article. */
const ALSO_ENGLISH = wordSet("a as o die lo um un");
/** The article is part of a name, or is the letter A. */
const FILES_WHOLE =
  /^(?:los (?:angeles|alamos)|las vegas|el (?:salvador|paso|greco|dorado|nino)|la (?:paz|fontaine|fayette|salle)|le (?:corbusier|mans|havre)|a (?:is|to z|b c|l|la))\b/;

/** How many characters to skip in filing. `stated` is the book's language, and `usual` the sheet's. */
export function nonfilingLength(title: string, stated: string | undefined, usual: Language): number {
  const [start = "", word = ""] =
    /^["'“‘«¿¡[(]*(\p{L}{1,3})(?: |(?<=[Ll])['’] ?)["'“‘«[(]*(?=[\p{L}\p{N}])/u.exec(title) ?? [];
  const [article, plain] = [word.toLowerCase(), folded(title)];
  if (start.length > 9 || FILES_WHOLE.test(plain) || (article === "l" && !/['’]/.test(start))) return 0;
  if (article === "the") return start.length;
  const rest = plain.split(" ").slice(1);
  const scores = LANGUAGES.map(({ language, articles, others }) => ({
    isArticle: articles.has(article),
    score:
      rest.filter((each) => others.has(each) || (articles.has(each) && each.length > 1)).length +
      Number(SPELLINGS[language]?.test(title) ?? false) +
      (language === stated ? 0.6 : 0) +
      (language === usual ? 0.75 : 0) +
      (articles.has(article) ? (ALSO_ENGLISH.has(article) ? 0.3 : 2) : 0),
  }));
  return scores.sort((a, b) => b.score - a.score)[0]?.isArticle ? start.length : 0;
}

export interface Title {
  readonly title: string;
  readonly subtitle: string | undefined;
  readonly series: readonly (readonly [name: string, number: string])[];
}

const SERIES_NUMBER = /^(.+?)(?:,? #|,? (?:Book|Vol\.?|Volume|Band|Tome|No\.) | ; )(\d[\d.-]*)$/i;
const MOVED_ARTICLE = /^(.+), (The|An?|El|La|Los|Las|Le|Les|L'|Der|Die|Das|O|Os)$/;

/** `Hobbit, The: a tale (Middle-earth, #1)` */
export function titleFrom(typed: string): Title {
  const open = typed.endsWith(")") ? typed.lastIndexOf(" (") : -1;
  const series = (open > 0 ? typed.slice(open + 2, -1).split(/(?<=\d); /) : []).flatMap((statement) => {
    const [, name, number = ""] = SERIES_NUMBER.exec(statement) ?? [];
    return name ? [[name, number] as const] : [];
  });
  const fronted = (text: string): string =>
    text.replace(
      MOVED_ARTICLE,
      (_, rest: string, article: string) => article + (article.endsWith("'") ? "" : " ") + rest,
    );
  const [title = "", ...others] = fronted(series.length > 0 ? typed.slice(0, open) : typed).split(/ ?: /);
  return { title: fronted(title), subtitle: others.join(" : ") || undefined, series };
}
