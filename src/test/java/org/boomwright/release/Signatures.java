package org.boomwright.release;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boomwright.Boomwright;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.Pin;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.release.Surface.Facts;
import org.junit.platform.commons.support.ReflectionSupport;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/**
 * What a program outside the product can use of one type. A record counts as a class with the same constructors and
 * accessors, since Java 17 code cannot tell the two apart.
 */
final class Signatures {
    private static final String ROOT = "org.boomwright.";
    /** Stored runs and designs hold one value for each constant, by ordinal. */
    private static final Set<Class<?>> CLOSED_ENUMS = Set.of(Parameter.class, Pin.class, LoaderCriterion.class);

    private final Class<?> type;
    private final Pattern obviousPackages;
    private final Facts facts = new Facts();

    private Signatures(Class<?> type) {
        this.type = type;
        obviousPackages = Pattern.compile("(java\\.lang|java\\.util|java\\.util\\.function|"
                + Pattern.quote(type.getPackageName()) + ")\\.(?=[A-Z])|" + Pattern.quote(ROOT));
    }

    static Map<String, Facts> ofAllTypes() {
        return productTypes().stream()
                .filter(Signatures::isVisible)
                .collect(toMap(type -> type.getName().substring(ROOT.length()), Signatures::of));
    }

    static List<Class<?>> productTypes() {
        return ReflectionSupport.findAllClassesInPackage(
                "org.boomwright", type -> source(type).equals(source(Boomwright.class)), name -> true);
    }

    static Facts of(Class<?> type) {
        Signatures signatures = new Signatures(type);
        signatures.addDeclaration();
        signatures.addConstants();
        Stream.of(type.getDeclaredConstructors()).filter(Signatures::isVisible).forEach(signatures::addConstructor);
        signatures.addMembersOf(type, signatures.facts.stated());
        signatures.addSupertypesOf(type, true);
        signatures.addAbstractMethods();
        return signatures.facts;
    }

    private void addDeclaration() {
        String kind = type.isAnnotation()
                ? "annotation"
                : type.isInterface() ? "interface" : type.isEnum() ? "enum" : isInner() ? "inner class" : "class";
        add(facts.stated(), type.getModifiers(), kind + variables(type.getTypeParameters()));
        if (isExtensible()) {
            facts.stated().add("extensible");
        }
    }

    /** Constants may be appended, which keeps every ordinal. */
    private void addConstants() {
        if (type.isEnum()) {
            StringBuilder constants = new StringBuilder("constants");
            for (Object constant : type.getEnumConstants()) {
                constants.append(' ').append(((Enum<?>) constant).name());
                if (!CLOSED_ENUMS.contains(type)) {
                    facts.implied().add(constants.toString());
                }
            }
            facts.stated().add(constants.toString());
        }
    }

    private void addConstructor(Constructor<?> constructor) {
        String rest = parameters(constructor) + thrown(constructor);
        add(facts.implied(), constructor.getModifiers(), "super" + rest);
        add(facts.stated(), constructor.getModifiers(), (isAbstract(type.getModifiers()) ? "super" : "new") + rest);
    }

    /** A release states what a hidden supertype gives it, because no other line does. */
    private void addSupertypesOf(Class<?> subtype, boolean stated) {
        List<Type> supertypes = new ArrayList<>(List.of(subtype.getGenericInterfaces()));
        Stream.ofNullable(subtype.getGenericSuperclass()).forEach(supertypes::add);
        for (Type supertype : supertypes) {
            Class<?> raw = ResolvableType.forType(supertype).toClass();
            if (raw == Object.class || raw == Record.class || raw == Enum.class) {
                continue;
            }
            if (isVisible(raw)) {
                (stated ? facts.stated() : facts.implied()).add("is " + name(supertype));
            }
            boolean hidden = stated && !isVisible(raw);
            addMembersOf(raw, hidden ? facts.stated() : facts.implied());
            addSupertypesOf(raw, hidden);
        }
    }

    private void addMembersOf(Class<?> owner, Set<String> into) {
        for (Field field : owner.getDeclaredFields()) {
            if (isVisible(field) && !field.isEnumConstant()) {
                String signature = name(field.getGenericType()) + " " + field.getName();
                add(facts.implied(), field.getModifiers(), staticWord(field) + signature);
                add(
                        into,
                        field.getModifiers(),
                        staticWord(field) + (isFinal(field.getModifiers()) ? "" : "writable ") + signature);
            }
        }
        for (Method method : owner.getDeclaredMethods()) {
            boolean inherited = owner == type || !(owner.isInterface() && isStatic(method.getModifiers()));
            if (isVisible(method) && inherited && !goesWithoutSaying(method)) {
                addMethod(method, method.isBridge() ? facts.implied() : into);
            }
        }
    }

    private void addMethod(Method method, Set<String> into) {
        String signature = ReflectionUtils.isEqualsMethod(method) || ReflectionUtils.isHashCodeMethod(method)
                ? method.getName()
                : staticWord(method) + (variables(method.getTypeParameters()) + " ").stripLeading()
                        + name(method.getGenericReturnType()) + " " + method.getName() + parameters(method)
                        + thrown(method);
        boolean overridable = !isFinal(method.getModifiers()) && !isStatic(method.getModifiers());
        add(facts.implied(), method.getModifiers(), signature);
        add(
                into,
                method.getModifiers(),
                overridable && isExtensible() && !type.isInterface() ? "open " + signature : signature);
    }

    private void addAbstractMethods() {
        if (isExtensible() || type.isAnnotation()) {
            Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                    .filter(method -> isAbstract(method.getModifiers()) && method.getDefaultValue() == null)
                    .forEach(method ->
                            facts.stated().add(Surface.DEMAND + "implement " + method.getName() + parameters(method)));
        }
    }

    /** What is public also serves those who knew it as protected. */
    private void add(Set<String> into, int modifiers, String signature) {
        facts.implied().add("protected " + signature);
        into.add(isProtected(modifiers) ? "protected " + signature : signature);
    }

    private boolean isExtensible() {
        return !isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(Signatures::isVisible));
    }

    private boolean isInner() {
        return type.isMemberClass() && !isStatic(type.getModifiers());
    }

    private boolean goesWithoutSaying(Method method) {
        return ReflectionUtils.isToStringMethod(method)
                || (type.isEnum() && Set.of("values", "valueOf").contains(method.getName()));
    }

    private String parameters(Executable executable) {
        String list = names(executable.getGenericParameterTypes(), ",");
        return "(" + (executable.isVarArgs() ? list.replaceAll("\\[]$", "...") : list) + ")";
    }

    private String thrown(Executable executable) {
        Type[] checked = Stream.of(executable.getExceptionTypes())
                .filter(exception -> !RuntimeException.class.isAssignableFrom(exception))
                .toArray(Type[]::new);
        return checked.length == 0 ? "" : " throws " + names(checked, ",");
    }

    private String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName()
                                + (variable.getBounds()[0] == Object.class
                                        ? ""
                                        : " extends " + names(variable.getBounds(), "&")))
                        .collect(joining(",", "<", ">"));
    }

    private String names(Type[] types, String separator) {
        return Stream.of(types).map(this::name).collect(joining(separator));
    }

    private String name(Type named) {
        return obviousPackages.matcher(named.getTypeName()).replaceAll("").replace(", ", ",");
    }

    private static String staticWord(Member member) {
        return isStatic(member.getModifiers()) ? "static " : "";
    }

    private static boolean isVisible(Member member) {
        return isPublic(member.getModifiers()) || isProtected(member.getModifiers());
    }

    private static boolean isVisible(Class<?> type) {
        return (isPublic(type.getModifiers()) || isProtected(type.getModifiers()))
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static String source(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation().toString();
    }
}
