# An example. A setting at the top holds for all; a library may set it again, and so may a catalog. The innermost wins.
version: 1
description: "An example system: a university, a town library and a documents collection"
notes:
  omit: ["59X"] # local notes are about one library's copy

# A record goes to each library that its 049 or 852 names. One that names none goes to these: all three here,
# so that any file shows how they differ. A real system would name one, or none.
defaultLibrary: [UNIV, TOWN, DOCS]

holdingLibraries:
  UNIV:
    name: University Library
    stamp:
      oversize: [{ over: 30, stamp: Folio }] # taller than 30 cm
    catalogs: # a divided catalog
      author-title: { cards: [main, added, title, series, reference] }
      subject: { cards: [subject, reference], subjects: { color: red } }
      shelflist: { cards: [shelflist] }

  TOWN:
    name: Town Library
    codes: [TOWJ] # another code that its records use
    subjects: { thesauri: [children, sears], fallback: [lc], case: mixed }
    callNumber: { scheme: dewey }
    stamp: { above: [TOWN] }
    relatorTerms: false
    notes: { on: [main] }
    tracings: { on: [main, shelflist] }
    extensionCards: { on: [main, shelflist] }

  DOCS:
    name: Documents Collection
    subjects: { thesauri: [lc, medical], placement: dropped }
    callNumber: { scheme: government }
    stamp: { above: [DOCS] }
    bottomLine: { text: Depository copy, on: [shelflist] }
    catalogs:
      public: { cards: [main, subject, title] }
      shelflist: { cards: [shelflist] }
