use crate::executor::{block_on, pause};
use goiface::errors;
use goiface::fmt::{errorf, fprint, fprintf, fprintln, printf, printv, printvln, sprint, sprintf, sprintln};

async fn late<T>(value: T) -> T {
    pause().await;
    value
}

fn sent<F: Future + Send>(future: F) -> F::Output {
    block_on(future)
}

#[test]
fn an_await_in_an_argument_leaves_the_future_send() {
    let texts = sent(async {
        let (format, mut bytes) = (String::from("%s%d"), Vec::new());
        fprintf!(bytes, "%s%d", "a", late(1).await).unwrap();
        fprint!(bytes, "b", late(2).await).unwrap();
        fprintln!(bytes, "c", late(3).await).unwrap();
        printf!("%s%s", "", late("").await);
        printv!("", late("").await);
        printvln!("", late("").await);
        [
            String::from_utf8(bytes).unwrap(),
            sprintf!("%s%d", "d", late(4).await),
            sprintf!(format, late("e").await, 2 + late(3).await),
            sprint!("f", late(6).await),
            sprintln!("g", late(7).await),
            errorf!("%s%w", "h", late(errors::new("8")).await).to_string(),
        ]
    });
    assert_eq!(texts, ["a1b2c 3\n", "d4", "e5", "f6", "g 7\n", "h8"]);
}
