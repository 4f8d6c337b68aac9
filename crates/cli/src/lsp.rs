//! `nova lsp`: a thin host over [`nova_java_ide::Analysis`].
//!
//! One thread runs the [`server`]'s loop. It alone changes anything, and it waits for nothing but
//! its next event. Other threads read and write the [`transport`], read the disk for the
//! [`loader`], and run [`handlers`] on a [`snapshot`].

mod capabilities;
mod client;
mod client_process;
mod documents;
mod handlers;
mod loader;
mod modules;
mod progress;
mod server;
mod settings;
mod snapshot;
mod transport;
mod uri;

use std::{env, io};

use tracing::level_filters::LevelFilter;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

use crate::Status;

pub(crate) fn run(client_process: Option<u32>) -> Status {
    let level = env::var("NOVA_LOG").ok().and_then(|level| level.parse().ok());
    let level = level.unwrap_or(LevelFilter::WARN);
    // salsa has a line for each query that it runs.
    let of_others = if level == LevelFilter::TRACE { level } else { level.min(LevelFilter::WARN) };
    tracing_subscriber::fmt()
        .with_writer(io::stderr)
        .with_max_level(level)
        .with_target(false)
        .log_internal_errors(false)
        .finish()
        .with(Targets::new().with_default(of_others).with_target(module_path!(), level))
        .init();
    server::serve(client_process).unwrap_or_else(|error| {
        tracing::error!("cannot start: {error}");
        Status::Failure
    })
}
