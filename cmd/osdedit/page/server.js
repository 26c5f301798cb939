// Asking osdedit. The page's own address holds the token, so relative ones do too.

const LINE_FEED = 10;

/**
 * An answer is a line of JSON, and then any picture or ROM.
 * @param {"poll" | "font" | "picture" | "rom" | "save"} name
 * @param {object} request
 * @returns {Promise<Answer | undefined>} nothing if the server is gone
 */
export async function ask(name, request = {}) {
  try {
    const response = await fetch(name, {method: "POST", body: JSON.stringify(request)});
    const bytes = new Uint8Array(await response.arrayBuffer());
    const end = bytes.indexOf(LINE_FEED);
    const answer = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
    return {...answer, ok: response.ok, attachment: new Blob([bytes.subarray(end + 1)])};
  } catch (error) {
    // Another osdedit on this port refuses our token in plain text, which counts the same.
    return undefined;
  }
}
