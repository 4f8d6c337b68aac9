//! The server does not outlive its client.

use serde_json::json;

use super::editor::Editor;
use crate::project::Project;

/// A second server stands in for the client's process: it runs until it is dropped.
fn process() -> Editor {
    Editor::launch(Project::new())
}

#[test]
fn the_server_exits_when_the_process_in_initialize_has_ended() {
    let (client, mut editor) = (process(), Editor::launch(Project::new()));
    editor.request("initialize", json!({ "processId": client.process_id(), "capabilities": {} }));
    assert!(editor.symbols("").is_empty());
    drop(client);
    assert_eq!(editor.exit_status(), 1);
}

#[test]
fn the_process_can_be_named_on_the_command_line() {
    let client = process();
    let flags = format!("--stdio --clientProcessId={}", client.process_id());
    let mut editor = Editor::launch_with_flags(Project::new(), &flags);
    assert_eq!(editor.error("shutdown", json!(null))["code"], -32002);
    drop(client);
    assert_eq!(editor.exit_status(), 1);
}

#[test]
fn a_process_that_is_out_of_sight_is_not_taken_for_dead() {
    let mut editor = Editor::launch(Project::new());
    editor.request("initialize", json!({ "processId": i32::MAX, "capabilities": {} }));
    for _ in 0..20 {
        assert!(editor.symbols("").is_empty());
    }
}
