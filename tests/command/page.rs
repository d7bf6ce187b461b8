//! The page that `--report` writes, in headless Chromium. `CHROMIUM` names the browser.

use std::process::Command;

use algol_tests::finish;
use serde_json::{Value, json};

use crate::UNDECLARED;
use crate::reports::AWKWARD;
use crate::sandbox::{Expect, Sandbox};

/// What a probe can use. It acts as a reader does, and knows nothing of the page's script.
const TOOLS: &str = r#"
    const all = (selector) => [...document.querySelectorAll(selector)];
    const texts = (selector) => all(selector).filter((it) => it.checkVisibility()).map((it) => it.textContent.trim());
    const find = (selector, text) => all(selector).find((it) => it.textContent.includes(text));
    const follow = (text) => new Promise((done) => {
        addEventListener("hashchange", done, { once: true });
        find("a[href]", text).click();
    });
    const chosen = (pane) => all(`${pane} .chosen`).map((it) => it.textContent.trim());
    const isInView = (pane) => {
        const [box, row] = [pane, `${pane} .chosen`].map((it) => all(it)[0].getBoundingClientRect());
        return box.top <= row.top && row.bottom <= box.bottom;
    };
"#;

/// Writes the page for the folder `s`, and gives what `probe`, a function's body, returns there.
fn browse(sandbox: &Sandbox, status: i32, probe: &str) -> Value {
    sandbox
        .algol(&["check", "s", "--report=r.html"])
        .ends(status, &[]);
    let script = format!(
        r#"<script>(async () => {{ {TOOLS} {probe} }})().catch(String).then((result) => {{
            const encoded = new TextEncoder().encode(JSON.stringify(result));
            document.body.replaceChildren("RESULT[" + encoded.join() + "]");
        }});</script>"#
    );
    sandbox.write("probed.html", &(sandbox.read("r.html") + &script));

    let mut browser = Command::new(std::env::var_os("CHROMIUM").unwrap_or("chromium".into()));
    browser.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1400,800",
        "--virtual-time-budget=10000",
        "--dump-dom",
    ]);
    browser.args(is_root(sandbox).then_some("--no-sandbox"));
    browser.arg(format!(
        "--user-data-dir={}",
        sandbox.path("profile").display()
    ));
    let run = finish(browser.arg(sandbox.path("probed.html")), b"");
    let result = run
        .stdout
        .split_once("RESULT[")
        .and_then(|(_, rest)| rest.split_once(']'));
    let (numbers, _) = result.unwrap_or_else(|| panic!("the browser gave no result: {run:?}"));
    let bytes: Vec<u8> = numbers
        .split(',')
        .map(|it| it.parse().expect("the probe ended"))
        .collect();
    serde_json::from_slice(&bytes).unwrap()
}

/// Chromium will not start as root with its sandbox on.
#[cfg(unix)]
fn is_root(sandbox: &Sandbox) -> bool {
    std::os::unix::fs::MetadataExt::uid(&sandbox.path("").metadata().unwrap()) == 0
}

#[cfg(not(unix))]
fn is_root(_: &Sandbox) -> bool {
    false
}

#[test]
#[ignore = "needs Chromium"]
fn a_reader_goes_from_the_files_to_a_note_and_between_the_languages() {
    let sandbox = Sandbox::with(&[("s/awkward.alg", AWKWARD), ("s/bad.alg", UNDECLARED)]);
    let probe = r##"
        const seen = { verdict: texts("h1"), files: texts("#files a") };
        find("#file-filters button", "State machine").click();
        seen.filtered = texts("#files a");
        await follow("awkward.alg");
        find("#algol .row", "n := n - 2").click();
        seen.rust = chosen("#rust");
        find("#rust .row", "in_integer(0)").click();
        seen.algol = chosen("#algol");
        find("#notes li", "elsewhere").click();
        seen.note = chosen("#algol");
        dispatchEvent(new KeyboardEvent("keydown", { key: "n" }));
        seen.next = chosen("#algol");
        await follow("Next file");
        seen.error = texts("#rust")[0].includes("error: `x` is not declared");
        return seen;
    "##;
    assert_eq!(
        browse(&sandbox, 1, probe),
        json!({
            "verdict": ["2 files: 1 translated, 1 failed"],
            "files": ["s/bad.alg", "s/awkward.alg"],
            "filtered": ["s/awkward.alg"],
            "rust": ["n -= 2;"],
            "algol": ["ininteger(0, n);"],
            "note": ["procedure elsewhere; code;"],
            "next": ["outinteger(1, sum(k, k * k));"],
            "error": true,
        })
    );
}

#[cfg(unix)]
#[test]
#[ignore = "needs Chromium"]
fn markup_in_sources_and_names_stays_text() {
    let markup = "</script><!--<script><img src=x onerror=document.title='ran'> /* data */ &amp";
    let program = format!("begin comment {markup};\n outstring(1, \"{markup}\") end");
    let name = "s/<img src=x onerror=document.title='ran'></script>.alg";
    let sandbox = Sandbox::with(&[(name, &program), (&format!("{name}.a60"), markup)]);
    let probe = r##"
        const seen = { names: texts("#files a"), made: [] };
        for (const link of ["script>.alg.a60", "Previous file"]) {
            await follow(link);
            seen.made.push(all("img").length);
        }
        seen.algol = all("#algol .row").map((it) => it.textContent).join("\n");
        seen.inRust = all("#rust .row").filter((it) => it.textContent.includes("</scr" + "ipt><!-" + "-")).length;
        return { ...seen, title: document.title, fetched: performance.getEntriesByType("resource").length };
    "##;
    assert_eq!(
        browse(&sandbox, 1, probe),
        json!({
            "names": [format!("{name}.a60"), name],
            "made": [0, 0],
            "algol": program,
            "inRust": 2,
            "title": "ALGOL to Rust: review",
            "fetched": 0,
        })
    );
}

#[test]
#[ignore = "needs Chromium"]
fn a_line_far_down_a_split_file_brings_its_module_into_view() {
    let procedure = |number| {
        let statements = (0..40).map(|line| format!("  outinteger(1, {number}{line:02});\n"));
        format!(
            "procedure p{number};\nbegin\n{}end;\n",
            statements.collect::<String>()
        )
    };
    let sandbox = Sandbox::with(&[("s/long.alg", &(1..=15).map(procedure).collect::<String>())]);
    let probe = r##"
        await follow("long.alg");
        const row = find("#algol .row", "1439");
        row.scrollIntoView({ block: "center" });
        row.click();
        return [all("#rust-name :checked")[0].text, chosen("#rust")[0], isInView("#algol"), isInView("#rust")];
    "##;
    assert_eq!(
        browse(&sandbox, 0, probe),
        json!([
            "libraries/algol60-procedures/src/p14.rs",
            "out_integer(1, 1439);",
            true,
            true
        ])
    );
}
