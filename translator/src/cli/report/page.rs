//! The page: fixed markup, style and script, and one block of JSON.
//!
//! Nothing from a source enters the markup. The script shows it through text nodes alone.

use algol::Source;
use serde::Serialize;

use super::facts::Report;
use crate::cli::codebase::{CodeBase, Member, Package};
use crate::cli::project;

const MARKUP: &str = include_str!("page.html");
const STYLE: &str = include_str!("page.css");
const SCRIPT: &str = concat!(include_str!("listing.js"), include_str!("page.js"));

#[derive(Serialize)]
struct Data<'a> {
    report: &'a Report<'a>,
    /// One for each file of the report.
    listings: Vec<Listing<'a>>,
    rust: Vec<Rust<'a>>,
}

/// A source with its includes in place. Its lines are called rows, to tell them from those of a file.
#[derive(Serialize)]
struct Listing<'a> {
    text: &'a str,
    /// The first row, the file and the first line of each run of lines.
    runs: Vec<(u32, &'a str, u32)>,
    /// The Rust files to offer beside it.
    rust: Vec<usize>,
}

#[derive(Serialize)]
struct Rust<'a> {
    path: String,
    text: &'a str,
    /// The listing that it came from, if just one.
    listing: Option<usize>,
    /// For each of its lines the row there, or 0.
    rows: Vec<u32>,
}

pub fn html(base: &CodeBase, report: &Report) -> String {
    let mut data = Data {
        report,
        listings: base.members.iter().map(listing).collect(),
        rust: Vec::new(),
    };
    for package in &base.packages {
        let first = data.rust.len();
        data.rust.extend(rust_files(base, package));
        for &member in &package.members {
            let all = first..data.rust.len();
            let own = all.filter(|&it| data.rust[it].listing.is_none_or(|from| from == member));
            data.listings[member].rust = own.collect();
        }
    }
    // With no `<`, nothing in the block can end it. In JSON one stands only inside a string.
    let json = serde_json::to_string(&data).expect("the page is plain data");
    let json = json.replace('<', "\\u003c");
    MARKUP
        .replacen("/* style */", STYLE, 1)
        .replacen("/* script */", SCRIPT, 1)
        .replacen("/* data */", &json, 1)
}

fn listing(member: &Member) -> Listing<'_> {
    Listing {
        text: member.source.as_ref().map_or("", Source::text),
        runs: member.source.as_ref().map(runs).unwrap_or_default(),
        rust: Vec::new(),
    }
}

fn runs(source: &Source) -> Vec<(u32, &str, u32)> {
    let mut runs: Vec<(u32, &str, u32)> = Vec::new();
    for row in 1..=source.text().lines().count() as u32 {
        let (path, line) = source.locate(row);
        let continues = |run: &(u32, &str, u32)| run.1 == path && run.2 + (row - run.0) == line;
        if !runs.last().is_some_and(continues) {
            runs.push((row, path, line));
        }
    }
    runs
}

fn rust_files<'a>(base: &CodeBase, package: &'a Package) -> Vec<Rust<'a>> {
    let (source, translation) = (&package.unit.source, &package.unit.translation);
    let file = |path: &str, text: &'a str, lines: &[u32]| {
        let origin = |&line: &u32| (line != 0).then(|| source.unlink(line));
        let origins: Vec<_> = lines.iter().map(origin).collect();
        let position = origins
            .iter()
            .flatten()
            .next()
            .map(|&(position, _)| position);
        let row = |origin: &Option<(usize, u32)>| {
            origin
                .filter(|it| Some(it.0) == position)
                .map_or(0, |it| it.1)
        };
        Rust {
            path: project::path_in(base, package, path),
            text,
            listing: position.map(|position| package.linked_files[position]),
            rows: origins.iter().map(row).collect(),
        }
    };
    let root = file(package.unit.root(), &translation.rust, &translation.lines);
    let modules = translation.modules.iter();
    let modules = modules.map(|it| file(&format!("src/{}.rs", it.name), &it.rust, &it.lines));
    [root].into_iter().chain(modules).collect()
}
