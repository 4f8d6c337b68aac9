//! Notices that the client has died. Its children may keep the server's input open after that.

use std::thread;
use std::time::Duration;

use sysinfo::{Pid, ProcessRefreshKind, ProcessStatus, ProcessesToUpdate, System};

const INTERVAL: Duration = Duration::from_secs(1);

/// Calls `on_death` once the process has ended.
///
/// One that is not there to begin with is not watched: a server in a container, or at the other end
/// of `ssh`, cannot see its client.
pub(super) fn watch(id: u32, on_death: impl FnOnce() + Send + 'static) {
    if !is_alive(id) {
        return tracing::info!("the client's process {id} is not in sight");
    }
    let watching = thread::Builder::new().name("client watch".into()).spawn(move || {
        while is_alive(id) {
            thread::sleep(INTERVAL);
        }
        on_death();
    });
    if let Err(error) = watching {
        tracing::warn!("cannot watch the client's process: {error}");
    }
}

fn is_alive(id: u32) -> bool {
    let (mut system, id) = (System::new(), Pid::from_u32(id));
    let nothing_more = ProcessRefreshKind::nothing().without_tasks();
    system.refresh_processes_specifics(ProcessesToUpdate::Some(&[id]), true, nothing_more);
    system.process(id).is_some_and(|process| process.status() != ProcessStatus::Zombie)
}
