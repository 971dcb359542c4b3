package proofplay.wasm.split;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import run.endive.wasm.WasmModule;
import run.endive.wasm.types.FunctionImport;
import run.endive.wasm.types.FunctionType;

/** The types of what a module's instructions refer to by index. */
final class Signatures {
    private final WasmModule module;
    private final List<FunctionType> functions;

    Signatures(WasmModule module) {
        this.module = module;
        functions = Stream.concat(
                        module.importSection().stream().map(each -> ((FunctionImport) each).typeIndex()),
                        IntStream.range(0, module.functionSection().functionCount())
                                .mapToObj(module.functionSection()::getFunctionType))
                .map(module.typeSection()::getType)
                .toList();
    }

    /** Imports included. */
    int functionCount() {
        return functions.size();
    }

    FunctionType function(int index) {
        return functions.get(index);
    }

    FunctionType type(int index) {
        return module.typeSection().getType(index);
    }

    Type global(int index) {
        return Type.of(module.globalSection().getGlobal(index).valueType());
    }
}
