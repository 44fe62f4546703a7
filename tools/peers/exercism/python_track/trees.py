"""Exercises whose example takes or returns a tree of its own objects."""

from typing import Any

from .examples import Adapters, Example, Input, or_null


def search_tree(node: Any) -> Any:
    if node is None:
        return None
    return {"data": node.data, "left": search_tree(node.left), "right": search_tree(node.right)}


def to_pov(example: Example, tree: Input) -> Any:
    return example.Tree(tree["label"], [to_pov(example, child) for child in tree.get("children", [])])


def from_pov(tree: Any) -> Any:
    return {"label": tree.label, "children": [from_pov(child) for child in tree.children]}


def game_tree(tree: Any) -> Any:
    return {"properties": tree.properties, "children": [game_tree(child) for child in tree.children]}


def build_tree(example: Example, given: Input) -> Any:
    """The canonical data gives a `parentId` only to leaves right below the root."""

    def below(parent: Any) -> list[Any]:
        return [record_of(node, parent) for node in parent.children]

    def record_of(node: Any, parent: Any) -> Any:
        if node.children:
            return {"recordId": node.node_id, "children": below(node)}
        return {"recordId": node.node_id, **({"parentId": parent.node_id} if parent is root else {})}

    root = example.BuildTree([example.Record(record["recordId"], record["parentId"]) for record in given["records"]])
    return {} if root is None else {"node": {"id": root.node_id, "children": below(root)}}


def walk(example: Example, given: Input) -> Any:
    end = example.Zipper.from_tree(given["initialTree"])
    last = None
    for step in given["operations"]:
        last = step["operation"]
        end = getattr(end, last)(*([step["item"]] if "item" in step else []))
    if last in ("value", "to_tree"):
        return {"type": "int" if last == "value" else "tree", "value": end}
    return {"type": "zipper", "value": None if end is None else end.tree}


ADAPTERS: Adapters = {
    "binary-search-tree": {
        "data": lambda example, given: search_tree(example.BinarySearchTree(given["treeData"]).data()),
        "sortedData": lambda example, given: example.BinarySearchTree(given["treeData"]).sorted_data(),
    },
    "pov": {
        "fromPov": lambda example, given: or_null(
            lambda: from_pov(to_pov(example, given["tree"]).from_pov(given["from"]))
        ),
        "pathTo": lambda example, given: or_null(
            lambda: to_pov(example, given["tree"]).path_to(given["from"], given["to"])
        ),
    },
    "sgf-parsing": {"parse": lambda example, given: game_tree(example.parse(given["encoded"]))},
    "tree-building": {"buildTree": build_tree},
    "zipper": {"expectedValue": walk, "sameResultFromOperations": walk},
}
