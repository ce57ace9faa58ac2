"""Makes a page and its static files one text. Each file becomes a `data:` URL.

Modules stay modules, named in an import map. They must name each other by literal relative paths.
"""

import base64
import hashlib
import json
import posixpath
import re

from rulesengine.web.workbench.static_files import media_type_of

_IMPORT = re.compile(r"""(\b(?:from|import)\s*\(?\s*)(["'])(\.\.?/[^"'\n]+)\2""")
_CSS_LINK = re.compile(r"""url\(\s*(["']?)([^"')]+)\1\s*\)|(?<=@import )(["'])([^"']+)\3""")
_SCRIPT = re.compile(r"""[ \t]*<script\b([^>]*)\bsrc="static/([^"]+)"([^>]*)></script>\n?""")
_LINK = re.compile(r'\b(src|href)="static/([^"]+)"')
_MODULES = (".js", ".mjs", ".json")
# No source here is on a network. A worker takes its page's policy.
_POLICY = (
    "default-src 'none'; script-src '{import_map}' data: blob: 'wasm-unsafe-eval'; "
    "worker-src data:; style-src data:; img-src data: blob:; font-src data:; connect-src data:; "
    "base-uri 'none'; form-action 'none'"
)


def bundled(files: dict[str, bytes], before_scripts: str, after_scripts: str) -> str:
    """`index.html` with every file written in. Its scripts do not wait for `after_scripts`."""
    page = files["index.html"].decode().replace("\r\n", "\n")
    scripts = [(name, "module" in left + right) for left, name, right in _SCRIPT.findall(page)]
    modules = {f"static/{name}": _url(files, name) for name in files if name.endswith(_MODULES)}
    import_map = json.dumps({"imports": modules})
    digest = base64.b64encode(hashlib.sha256(import_map.encode()).digest()).decode()
    policy = _POLICY.format(import_map=f"sha256-{digest}")
    entry = "".join(f'import "static/{name}";' for name, is_module in scripts if is_module)
    tags = [
        f'<script type="importmap">{import_map}</script>',
        *(
            f'<script src="{_url(files, name)}"></script>'
            for name, is_module in scripts
            if not is_module
        ),
        f'<script type="module" async src="{data_url("entry.js", entry.encode())}"></script>',
    ]
    page = _SCRIPT.sub("", page).replace("</body>", f"{before_scripts}\n</body>")
    page = _LINK.sub(lambda link: f'{link[1]}="{_url(files, link[2])}"', page)
    head, charset, rest = page.partition('<meta charset="utf-8">')
    body, end, tail = rest.rpartition("</body>")
    assert charset and end
    meta = f'\n  <meta http-equiv="Content-Security-Policy" content="{policy}">'
    return "".join([head, charset, meta, body, "\n".join([*tags, after_scripts]), end, tail])


def data_url(name: str, content: bytes) -> str:
    return f"data:{media_type_of(name)};charset=utf-8;base64,{base64.b64encode(content).decode()}"


def _url(files: dict[str, bytes], name: str) -> str:
    def beside(path: str) -> str:
        return posixpath.normpath(posixpath.join(posixpath.dirname(name), path))

    def module(found: re.Match[str]) -> str:
        target = beside(found[3])
        return f'{found[1]}"static/{target}"' if target in files else found[0]

    def resource(found: re.Match[str]) -> str:
        target = beside(re.split("[?#]", found[2] or found[4])[0])
        return f'url("{_url(files, target)}")' if target in files else found[0]

    content = files[name]
    if name.endswith((".js", ".mjs")):
        content = _IMPORT.sub(module, content.decode()).encode()
    elif name.endswith(".css"):
        content = _CSS_LINK.sub(resource, content.decode()).encode()
    return data_url(name, content)
