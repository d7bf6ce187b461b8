//! Finding included files on disk.

use std::fs;
use std::path::{Component, Path, PathBuf};

use super::Source;

impl Source {
    /// The file that `includer` calls `name`: beside it, or else in the first of `folders` to have one.
    ///
    /// The old systems' names have no case, and an MTS name may start with its owner, as in `W701:PROG`.
    #[doc(hidden)]
    pub fn find_included(name: &str, includer: &Path, folders: &[PathBuf]) -> Option<Source> {
        let unowned = name.split_once(':').map_or(name, |(_, rest)| rest);
        let spellings =
            [name, unowned].map(|it| [it.to_owned(), it.to_lowercase(), it.to_uppercase()]);
        let folders = includer
            .parent()
            .into_iter()
            .chain(folders.iter().map(PathBuf::as_path));
        let mut paths =
            folders.flat_map(|folder| spellings.iter().flatten().map(|it| folder.join(it)));
        let path = paths.find(|path| path.is_file())?;
        let tidy: PathBuf = path
            .components()
            .filter(|part| *part != Component::CurDir)
            .collect();
        Some(Source::new(tidy.to_string_lossy(), &fs::read(path).ok()?))
    }
}
