//! The standalone Cargo project that `translate -o` writes.

mod names;
mod record;
mod update;

use std::path::Path;

use algol_rt::sources;

pub use names::package_names;
pub use update::write_files;

use super::failure::Outcome;
use super::input::Translated;

/// Writes or updates the project in `folder`. Only with `force` does it replace the user's work.
pub fn write(unit: &Translated, package: &str, folder: &Path, force: bool) -> Outcome {
    // The path that led to the source means nothing once the project has moved.
    let mut files = unit.files(|name| name.rsplit(std::path::is_separator).next().unwrap_or(name));
    files.push(("Cargo.toml".into(), manifest(package)));
    files.push((".gitignore".into(), "/target\n".into()));
    files.push(("algol-rt/Cargo.toml".into(), sources::MANIFEST.into()));
    let runtime = sources::FILES.iter();
    files.extend(runtime.map(|&(path, text)| (format!("algol-rt/{path}"), text.into())));
    update::update(folder, files, force)
}

fn manifest(package: &str) -> String {
    let rust_version = env!("CARGO_PKG_RUST_VERSION");
    format!(
        r#"[package]
name = "{package}"
version = "0.1.0"
edition = "2024"
rust-version = "{rust_version}"

[dependencies]
algol-rt = {{ path = "algol-rt" }}

# Integer overflow is a fault in ALGOL.
[profile.dev]
overflow-checks = true

[profile.release]
overflow-checks = true

# The source may really do these, to fault only if it gets there.
[lints.rust]
arithmetic_overflow = "warn"
unconditional_panic = "warn"

# The project stands alone wherever it is put, and the runtime is not linted as part of it.
[workspace]
exclude = ["algol-rt"]
"#
    )
}
