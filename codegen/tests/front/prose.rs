//! A spec's prose stays text: a Markdown parser finds the same structure whatever it says.

use pulldown_cmark::{BrokenLink, Event, Options, Parser, Tag, TagEnd};

use crate::output::Workspace;
use crate::spec;

const PIECES: [&str; 46] = [
    "data[1]",
    "<EPC>",
    "*/",
    "\"",
    "'",
    "|",
    "a|b",
    "`",
    "``",
    "```",
    "~~~",
    "`[x]`",
    "`a|b`",
    "`\\`",
    "\\",
    "\\|",
    "*",
    "**",
    "_a_",
    "#",
    "-",
    "---",
    "+",
    "=",
    "1.",
    "2)",
    ">",
    "[",
    "]",
    "[a](b)",
    "[a]:",
    "[^a]",
    "!",
    "&amp;",
    "<!--",
    "<b>",
    "$",
    "{#a}",
    ":",
    "https://a.example/[x]",
    "www.a.example",
    "word",
    "\n",
    "\n\n",
    "\n\n    ",
    "a_rather_long_word_that_brings_a_line_break_nearer",
];

/// The Markdown of each page and each doc comment, from the reference's specs with `prose` wherever prose can stand.
fn documents(prose: &str) -> Vec<String> {
    let [block, line] = [prose.to_owned(), prose.replace('\n', " ")].map(|text| serde_json::to_string(&text).unwrap());
    let mut files = spec::reference();
    for text in files.values_mut() {
        for (key, value) in [
            ("doc", &block),
            ("text", &block),
            ("title", &line),
            ("alias", &line),
            ("section", &line),
            ("unit", &line),
            ("confirm", &line),
        ] {
            let start = format!("{key} = \"");
            let mut pieces = text.split(&start);
            let first = pieces.next().unwrap().to_owned();
            // The spaces keep the next key's search from matching inside a value.
            *text =
                pieces.fold(first, |text, rest| format!("{text}{key}  =  {value}{}", rest.split_once('"').unwrap().1));
        }
    }
    let workspace = Workspace::new(&files);
    workspace.regen().unwrap();
    let mut documents = Vec::new();
    for (path, text) in workspace.output() {
        if path.extension().unwrap() == "md" {
            documents.push(text);
            continue;
        }
        let lines = text.lines().map(str::trim_start).map(|line| line.strip_prefix("///").or(line.strip_prefix("//!")));
        let lines: Vec<_> = lines.map(|line| Some(line?.strip_prefix(' ').unwrap_or(line?))).collect();
        let comments = lines.split(Option::is_none).filter(|comment| !comment.is_empty());
        documents.extend(comments.map(|comment| comment.iter().flatten().copied().collect::<Vec<_>>().join("\n")));
    }
    documents
}

/// Its markup other than paragraphs and code spans, and its text.
fn parse(document: &str) -> (Vec<String>, String) {
    // Rustdoc takes any bracketed word for a link to an item.
    let link = |_: BrokenLink<'_>| Some(("item".into(), "".into()));
    let options = Options::all() - Options::ENABLE_SMART_PUNCTUATION - Options::ENABLE_SUPERSCRIPT;
    let (mut markup, mut text) = (Vec::new(), String::new());
    for event in Parser::new_with_broken_link_callback(document, options, Some(link)) {
        match event {
            Event::Text(piece) | Event::Code(piece) => text += &piece,
            Event::SoftBreak | Event::Start(Tag::Paragraph) | Event::End(TagEnd::Paragraph) => {}
            other => markup.push(format!("{other:?}")),
        }
    }
    (markup, text)
}

/// Spaces are reflowed, and backticks are markup or become quotes.
fn visible(text: &str) -> String {
    text.replace(|c: char| c.is_whitespace() || c == '`' || c == '\'', "")
}

#[test]
fn no_prose_becomes_a_link_a_doctest_or_a_table_cell() {
    let plain = documents("Plain");
    let seeds = std::env::var("PROSE_CASES").map_or(30, |cases| cases.parse().unwrap());
    let mixtures = (0..seeds).map(|seed| {
        let mut rng = fastrand::Rng::with_seed(seed);
        (0..rng.u8(2..14))
            .flat_map(|_| [rng.choice(PIECES).unwrap(), rng.choice(["", " "]).unwrap()])
            .collect::<String>()
    });
    let named = "Reads data[1] of the <EPC> */ \"quoted\" a | b\n\n    indented();\n\n```\nfenced();\n```".to_owned();
    for prose in [named].into_iter().chain(mixtures).filter(|prose| !prose.trim().is_empty()) {
        let awkward = documents(&prose);
        assert_eq!(awkward.len(), plain.len());
        let first_paragraph =
            visible(&prose.trim().lines().take_while(|line| !line.trim().is_empty()).collect::<String>());
        for (plain, awkward) in plain.iter().zip(&awkward) {
            let ((plain_markup, plain_text), (markup, text)) = (parse(plain), parse(awkward));
            assert!(markup == plain_markup, "{prose:?} gives other markup:\n{awkward}");
            let is_kept = visible(&text).matches(&first_paragraph).count() >= plain_text.matches("Plain").count();
            assert!(is_kept, "{prose:?} loses some text:\n{awkward}");
        }
    }
}
