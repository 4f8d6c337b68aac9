//! What must hold for a build file of any kind.

use std::fs;

use nova_java_project::{Problem, Project};

pub fn check(name: &str, bytes: &[u8]) {
    // Such a path could have the whole disk searched for sources, which is only slow.
    if [&b"\"/"[..], b"\"\\", b">/", b">\\", b".."].iter().any(|it| contains(bytes, it)) {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let file = dunce::canonicalize(folder.path()).unwrap().join(name);
    fs::write(&file, bytes).unwrap();
    let check_line = |problem: &Problem| {
        let lines = 1 + bytes.iter().filter(|byte| matches!(byte, b'\n' | b'\r')).count() as u32;
        let line = problem.line().filter(|_| problem.file() == file);
        assert!(line.is_none_or(|line| (1..=lines).contains(&line)), "{problem}");
    };
    let project = match Project::discover(&file) {
        Ok(project) => project.expect("there is a build file"),
        Err(problem) => return check_line(&problem),
    };
    project.problems().iter().for_each(check_line);

    // What `nova project` prints is a `nova.json` for the same modules.
    fs::write(file.with_file_name("nova.json"), project.to_json()).unwrap();
    let again = Project::discover(&file).unwrap().unwrap();
    let names = |it: &Project| Vec::from_iter(it.modules().iter().map(|it| it.name.clone()));
    assert_eq!(names(&again), names(&project));
}

fn contains(bytes: &[u8], part: &[u8]) -> bool {
    bytes.windows(part.len()).any(|window| window == part)
}
