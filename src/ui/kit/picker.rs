use leptos::prelude::*;

/// A drop-down list of `(value, label)` options.
#[component]
pub fn Picker(
    #[prop(into)] label: String,
    #[prop(into)] options: Signal<Vec<(String, String)>>,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_pick: Callback<String>,
    #[prop(into, optional)] id: Option<String>,
    #[prop(into, optional)] described_by: Option<String>,
) -> impl IntoView {
    let select = NodeRef::<leptos::html::Select>::new();
    let show_value = move || {
        if let Some((select, value)) = select.try_get().flatten().zip(value.try_get()) {
            select.set_value(&value);
        }
    };
    Effect::new(move || {
        options.track();
        show_value();
    });
    let pick = move |event| {
        on_pick.run(event_target_value(&event));
        untrack(show_value);
    };
    // A browser cuts a long option short. So the list lies unseen over a box that shows its choice, and wraps it.
    let shown = move || {
        let (options, value) = (options.read(), value.read());
        options.iter().find(|option| option.0 == *value).map(|option| option.1.clone())
    };
    view! {
        <span class="picker" data-shown=shown>
            <select node_ref=select id=id aria-label=label aria-describedby=described_by on:change=pick>
                {move || options.get().into_iter().map(|(value, label)| view! { <option value=value>{label}</option> }).collect_view()}
            </select>
        </span>
    }
}
