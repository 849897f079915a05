package org.boomwright.loader;

import org.boomwright.geometry.Vec2;
import org.boomwright.loader.mechanism.ChainLoads;
import org.boomwright.loader.mechanism.LinkageType;

/** Collects the outer loads on a linkage and balances them: a view on {@link ChainLoads}. */
public final class Loads {
    private final ChainLoads chain;

    /** On a Z-bar. */
    public Loads() {
        this(new ChainLoads(LinkageType.Z_BAR));
    }

    Loads(ChainLoads chain) {
        this.chain = chain;
    }

    public Loads add(Masses.Carrier member, Vec2 at, Vec2 force) {
        chain.add(moving(member, member.body(chain.type())), at, force);
        return this;
    }

    public Loads addCouple(Masses.Carrier member, double moment) {
        chain.addCouple(moving(member, member.body(chain.type())), moment);
        return this;
    }

    /** A force at a mass's place, and a couple on the member that carries it. */
    public Loads add(Masses.Lump lump, Vec2 force, double couple) {
        int body = moving(lump.carrier(), lump.body());
        chain.add(body, lump.at(), force).addCouple(body, couple);
        return this;
    }

    /** The joint forces without friction. */
    public JointForces balance(Pose pose) {
        return new JointForces(chain.balance(pose.chain()));
    }

    private static int moving(Masses.Carrier member, int body) {
        if (member.isFrame()) {
            throw new IllegalArgumentException("The frames' loads do not reach the linkage");
        }
        return body;
    }
}
