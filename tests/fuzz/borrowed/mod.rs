//! Files of the command and of the macros, which no library exports.

#![allow(dead_code, unused_imports, reason = "only their parsers are used")]

#[path = "../../../translator/src/cli"]
pub mod cli {
    pub mod config_file;
    pub mod digest;

    pub mod project {
        pub mod record;

        type File = (String, Vec<u8>);
    }

    pub mod verify {
        pub mod assignments;
        mod compare;
        pub mod finished;
        pub mod verdict;
    }
}

#[path = "../../../macros/src"]
pub mod macros {
    pub mod error;
    pub mod expand;
    pub mod input;
    pub mod settings;
    pub mod text;
}

pub mod position;
