package org.boomwright.files.grains;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.boomwright.files.json.Json;
import org.boomwright.files.json.JsonValue;
import org.boomwright.grains.Material;
import org.boomwright.grains.Surface;

/** The {@code material} of a case file. The rolling spring and the ground are derived where they are absent. */
public final class MaterialJson {
    private MaterialJson() {}

    public static Material read(JsonValue json) {
        double[] diameters = json.get("diameter_m").range();
        double density = json.get("grainDensity_kg_m3").number();
        double modulus = json.get("shearModulus_Pa").number();
        double poisson = json.get("poisson").number();
        Surface grain = surface(json.get("grain"));
        Surface steel = surface(json.get("steel"));
        return json.locating(() -> {
            Material usual = Material.of(diameters[0], diameters[1], density, modulus, poisson, grain, steel);
            return new Material(
                    usual.smallest(),
                    usual.largest(),
                    density,
                    modulus,
                    poisson,
                    json.find("rollingStiffness_N_m").map(JsonValue::number).orElse(usual.rollingStiffness()),
                    json.find("rollingDamping_Ns_m").map(JsonValue::number).orElse(usual.rollingDamping()),
                    grain,
                    steel,
                    json.find("ground").map(MaterialJson::surface).orElse(usual.ground()));
        });
    }

    private static Surface surface(JsonValue json) {
        return json.locating(() -> new Surface(
                json.get("restitution").number(),
                json.get("friction").number(),
                json.get("rolling").number()));
    }

    public static ObjectNode write(Material material) {
        ObjectNode json = Json.object();
        json.set("diameter_m", Json.array(material.smallest(), material.largest()));
        json.put("grainDensity_kg_m3", material.density())
                .put("shearModulus_Pa", material.shearModulus())
                .put("poisson", material.poisson())
                .put("rollingStiffness_N_m", material.rollingStiffness())
                .put("rollingDamping_Ns_m", material.rollingDamping());
        json.set("grain", Json.tree(material.grain()));
        json.set("steel", Json.tree(material.steel()));
        json.set("ground", Json.tree(material.ground()));
        return json;
    }
}
