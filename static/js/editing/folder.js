// The server learns only the names of uploaded files, so their paths go along separately.

const { form } = document.getElementById("folder");
form.addEventListener("submit", () => {
  const paths = [...form.elements.folder.files].map((file) => file.webkitRelativePath);
  form.elements.paths.value = JSON.stringify(paths);
});
