/**
 * The headers that are known, by meaning: English, Spanish, Portuguese, French, German. Case, accents and marks do not
 * count. A header that is not here is not used, which is how reviews, ratings, borrowers and prices stay off the cards.
 */
import type { Columns, Meaning } from "../../profile/meanings.js";
import type { Language } from "../description.js";

export const HEADER_LANGUAGES: readonly Language[] = ["eng", "spa", "por", "fre", "ger"];

export const HEADER_WORDS: Readonly<Partial<Record<Meaning, readonly string[]>>> = {
  title: [
    "title, titles, book title, title of book, full title, main title, item title, book name, name of book, book",
    "titulo, titulo del libro, nombre del libro, libro, obra",
    "titulo, titulo do livro, titulo da obra, nome do livro, livro, obra",
    "titre, titre du livre, titre de l ouvrage, ouvrage, livre",
    "titel, buchtitel, haupttitel, buch",
  ],
  subtitle: ["subtitle, sub title", "subtitulo", "subtitulo", "sous titre", "untertitel"],
  author: [
    "author, authors, author s, author name, primary author, main author, writer, by, written by, creator, creators, author editor, author first last",
    "autor, autores, autora, autor a, autor es, autoria",
    "autor, autores, autoria, escritor",
    "auteur, auteurs, auteur s, auteur e, autrice",
    "autor, autorin, autor in, autoren, verfasser, verfasserin, verfasser in",
  ],
  "author-inverted": ["author l f, author sort, author last first"],
  "author-surname": [
    "author last name, author last, author surname, last name, surname, author s last name",
    "apellido, apellidos, apellido del autor",
    "sobrenome, sobrenome do autor",
    "nom de l auteur, nom auteur, nom",
    "nachname, autor nachname",
  ],
  "author-forename": [
    "author first name, author first, author forename, first name, forename, given name, author s first name",
    "nombre del autor",
    "nome do autor",
    "prenom, prenom de l auteur, prenom auteur",
    "vorname, autor vorname",
  ],
  "author-role": ["primary author role, author role"],
  contributor: [
    "additional authors, secondary author, other authors, second author, co author, coauthor, author 2, author 3, contributor, contributors",
    "coautor, otros autores, colaboradores",
    "coautor, outros autores",
    "autres auteurs, coauteur",
    "mitarbeiter, weitere autoren",
  ],
  "contributor-role": ["secondary author roles"],
  editor: ["editor, editors, edited by", "compilador", "organizador", "directeur", "herausgeber, hrsg"],
  translator: [
    "translator, translators, translated by",
    "traductor",
    "tradutor",
    "traducteur",
    "ubersetzer, uebersetzer",
  ],
  illustrator: [
    "illustrator, illustrators, illustrated by",
    "ilustrador",
    "ilustrador",
    "illustrateur, dessinateur",
    "illustrator",
  ],
  edition: ["edition, ed", "edicion", "edicao", "edition", "auflage, ausgabe"],
  imprint: ["publication, imprint, publication details", "pie de imprenta", "imprenta"],
  place: [
    "place, place of publication, publication place, place published, city",
    "lugar, lugar edicion, lugar de edicion, lugar de publicacion, ciudad",
    "local de publicacao, local de edicao, cidade",
    "lieu, lieu d edition, lieu de publication, ville",
    "ort, erscheinungsort, verlagsort",
  ],
  publisher: [
    "publisher, publishers, published by, publisher name",
    "editorial",
    "editora",
    "editeur, editions, maison d edition",
    "verlag",
  ],
  date: [
    "year published, publication year, year of publication, pub year, year, date published, publication date, date of publication, publish date, published date, pub date, pubdate, published, copyright, copyright date, copyright year, date",
    "ano, ano de edicion, ano de publicacion, fecha edicion, fecha de edicion, fecha de publicacion, fecha",
    "ano, ano de publicacao, ano de edicao, data de publicacao, data",
    "annee, annee de publication, annee d edition, annee de parution, date de publication, date de parution, date d edition, parution, date",
    "jahr, erscheinungsjahr, erscheinungsdatum, erschienen, datum",
  ],
  pages: [
    "number of pages, page count, num pages, no of pages, pages, pp, pagination, extent",
    "paginas, numero de paginas, no de paginas, pags",
    "paginas, numero de paginas, n de paginas",
    "nombre de pages, nb de pages, nb pages, pages",
    "seiten, seitenzahl, umfang",
  ],
  height: ["height, height cm", "altura", "altura", "hauteur", "hohe"],
  series: [
    "series, series title, series name",
    "serie, coleccion",
    "serie, colecao",
    "serie, collection",
    "reihe, serie",
  ],
  "series-number": [
    "series number, series index, series no, number in series, no in series",
    "numero de serie, numero de coleccion",
    "numero da serie",
    "numero dans la collection",
    "reihennummer",
  ],
  volume: ["volume, vol, volume number", "volumen, tomo", "volume", "tome", "band, bd"],
  in: ["journal, journal title", "revista", "periodico", "revue", "zeitschrift"],
  issue: ["issue"],
  language: ["language, languages", "idioma, lengua", "idioma, lingua", "langue", "sprache"],
  note: [
    "public note, public notes, general note, catalog note, contents",
    "nota publica, nota general",
    "nota publica, nota geral",
    "note publique, note generale",
    "fussnote",
  ],
  summary: [
    "summary, description, synopsis, abstract, abstract note, annotation, blurb",
    "resumen, sinopsis, descripcion",
    "resumo, sinopse, descricao",
    "resume, description",
    "inhalt, beschreibung, zusammenfassung, klappentext",
  ],
  subject: [
    "subject, subjects, subject s, subject heading, subject headings, topic, topics, genre, genres, category, categories",
    "materia, materias, tema, temas, genero, categoria, encabezamiento",
    "assunto, assuntos, tema, genero, categoria",
    "sujet, sujets, matiere, vedette matiere, theme, genre, categorie",
    "schlagwort, schlagworte, schlagworter, schlagwoerter, thema, sachgebiet, kategorie",
  ],
  keywords: [
    "keywords, tags, manual tags",
    "palabras clave, descriptores, etiquetas",
    "palavras chave",
    "mots cles, mots clefs",
    "stichworte, stichworter",
  ],
  isbn: ["isbn, isbns, isbn13, isbn 13, isbn10, isbn 10, isbn number, isbn no, ean, ean isbn13, identifiers"],
  lccn: ["lccn, lc control number, library of congress control number"],
  "call-number": [
    "call number, call no, call, callnumber, call num, other call number, shelf mark, shelfmark, class mark, classmark, class, class no, class number, classification, spine label",
    "signatura, signatura topografica, clasificacion, cota, cdu",
    "classificacao, numero de chamada, cota, cdu",
    "cote, classification",
    "signatur, systematik, notation",
  ],
  dewey: [
    "dewey, dewey decimal, dewey number, dewey no, dewey class, dewey decimal number, dewey decimal classification, ddc",
    "cdd",
    "cdd",
    "indice dewey",
  ],
  "lc-class": ["lc classification, lcc, lc class, lc call number, library of congress classification"],
  cutter: ["cutter, author mark", "libristica"],
  library: ["holding library, library code, branch"],
  location: [
    "location, shelf, shelf location, shelving location, room, bookcase, section",
    "ubicacion, estante, estanteria, localizacion",
    "localizacao, estante, prateleira",
    "emplacement, localisation, rayon, etagere",
    "standort, regal",
  ],
  accession: [
    "accession, accession no, accession number, acc no, barcode, bar code, inventory number, inventory no",
    "inventario, numero de inventario, no de inventario, registro, no de registro, codigo de barras",
    "tombo, numero de tombo, no de tombo, patrimonio",
    "numero d inventaire, n d inventaire, no d inventaire, inventaire, code barre, code barres",
    "zugangsnummer, zugangsnr, inventarnummer, inventarnr, inventar nr, mediennummer",
  ],
  copy: ["copy, copy no, copy number", "ejemplar", "exemplar", "exemplaire", "exemplar"],
  copies: [
    "copies, number of copies, no of copies, quantity, qty",
    "ejemplares, cantidad, copias",
    "exemplares, quantidade",
    "exemplaires, quantite",
    "exemplare, anzahl",
  ],
};

/** Where a program's export means something else by a header. Each is known by headers that only it has. */
export const EXPORTS: readonly { name: string; signs: readonly string[]; columns: Columns }[] = [
  {
    name: "LibraryThing",
    signs: ["primary author", "work id"],
    // Its summary only repeats title and author, its tags are personal, and its height is a shop's guess.
    columns: { "book id": "id", summary: "none", tags: "none", height: "none" },
  },
  { name: "Goodreads", signs: ["book id", "author l f"], columns: { "book id": "id" } },
  { name: "Calibre", signs: ["author sort"], columns: { uuid: "id", comments: "summary" } },
  {
    name: "Zotero",
    signs: ["item type", "publication title"],
    columns: { key: "id", "publication title": "in", pages: "page-range", "series title": "none", section: "none" },
  },
  { name: "BookBuddy", signs: ["author last first", "google volumeid"], columns: { tags: "none", category: "none" } },
];

/** A sheet of a workbook that has titles, and is no part of the catalog. */
export const NOT_BOOKS: RegExp =
  /\b(?:loans?|lent|lending|borrow\w*|checkouts?|circulation|wish ?list|to buy|withdrawn|discard\w*|prestamos?|emprestimos?|prets?|emprunts?|ausleihen?)\b/;
