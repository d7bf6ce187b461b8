//! The progress bar, which is drawn only on a terminal.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use rayon::prelude::*;

/// Does `work` on every item in parallel, and gives the results in the items' order.
pub fn each<T: Send, U: Send>(
    doing: &'static str,
    items: Vec<T>,
    work: impl Fn(T) -> U + Sync,
) -> Vec<U> {
    let bar = match items.len() {
        0 | 1 => ProgressBar::hidden(),
        count => styled(
            ProgressBar::new(count as u64),
            "{prefix:>12} [{bar:40}] {pos}/{len}",
            doing,
        ),
    };
    let counted = |item| {
        let result = work(item);
        bar.inc(1);
        result
    };
    items.into_par_iter().map(counted).collect()
}

/// Does `work`, whose length cannot be told.
pub fn during<U>(doing: &'static str, work: impl FnOnce() -> U) -> U {
    let spinner = styled(
        ProgressBar::new_spinner(),
        "{prefix:>12} {spinner} {elapsed}",
        doing,
    );
    spinner.enable_steady_tick(std::time::Duration::from_millis(120));
    work()
}

fn styled(bar: ProgressBar, template: &str, doing: &'static str) -> ProgressBar {
    let style = ProgressStyle::with_template(template).expect("the template is well formed");
    bar.with_style(style.progress_chars("=> "))
        .with_prefix(doing)
        .with_finish(ProgressFinish::AndClear)
}
