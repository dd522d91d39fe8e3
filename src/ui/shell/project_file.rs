use crate::{
    api::calls,
    base::{
        error::{Detail, Reader},
        limits,
        message::{Message, verbatim},
    },
    project::Project,
    ui::store::Store,
};

pub fn open_project_file(store: Store, file: web_sys::File) {
    let refuse = move |name: &str, cause: Message| {
        store.warn(msg!(
            "“{name}” was not opened, and your project is unchanged. {cause}",
            name = verbatim(name),
            cause
        ))
    };
    if file.size() > limits::FILE_BYTES as f64 {
        return refuse(&file.name(), msg!("It is over the limit of 200 MB."));
    }
    leptos::task::spawn_local(async move {
        let Ok(buffer) = wasm_bindgen_futures::JsFuture::from(file.array_buffer()).await else {
            return refuse(&file.name(), msg!("The browser could not read it."));
        };
        let read = Project::from_file(&js_sys::Uint8Array::new(&buffer).to_vec());
        match read.and_then(|(project, warning)| Ok((calls::refuse_unknown_names(project)?, warning))) {
            Ok((project, warning)) => {
                store.open(project);
                warning.into_iter().for_each(|warning| store.warn(warning));
            }
            Err(error) => {
                let Detail { place, cause, .. } = error.detail();
                refuse(
                    &file.name(),
                    msg!("At {place}: {cause}.", place, cause = cause.message(Reader::Caller)),
                )
            }
        }
    });
}
